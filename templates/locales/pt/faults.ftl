error-internal = Algo correu mal do nosso lado
    .advice = A culpa não é sua, e o erro ficou anotado no servidor. Diga aos administradores do registo o que estava a fazer.
api-internal = O servidor teve um erro interno, que ficou anotado. Avise os administradores do registo.
finding-long-identifier = O número de origem ou o identificador OAI é demasiado longo: o limite é de { $detail } carateres simples. Verifique se não foi lá parar outro texto.
    .title = Identificador demasiado longo
