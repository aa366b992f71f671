yes = Sim
no = Não
records-count = { $count ->
    [one] { $count } registo
   *[other] { $count } registos
    }

## Value lists

profile-rnod = RNOD (UNIMARC)
profile-mdc = MDC (Dublin Core)
resource-type-book = Livro
resource-type-serial = Periódico
resource-type-image = Iconografia
resource-type-map = Cartografia
resource-type-score = Música (partituras)
resource-type-music = Música (registos sonoros)
resource-type-sound = Registos sonoros não musicais
resource-type-video = Material de projeção e vídeo / Multimédia
resource-type-object = Objeto
level-item = Objetos individuais
level-collection = Coleções
rights-undefined = Não definido
rights-free = Livre
rights-restricted = Condicionado
rights-paid = Pago
rights-internal = Interno
object-type-digitised = Digitalizado
object-type-born-digital = Nascido digital
object-type-intention = Intenção de digitalização
author-kind-person = Pessoa
author-kind-body = Coletividade
author-kind-meeting = Grupo eventual
author-kind-family = Família
author-role-main = Autor principal
author-role-co-author = Coautor
author-role-secondary = Autor secundário

## Why a record does not go to Europeana

hold-entity = A entidade não está aprovada
hold-internal = Os direitos de acesso são «Interno»
hold-intention = É uma intenção de digitalização
hold-not-flagged = «Exportar Europeana» está em Não
hold-no-language = É um texto sem língua indicada

## Rights statements

statement-pdm = Marca de Domínio Público
    .hint = Os direitos de autor já caducaram; qualquer pessoa pode usar a obra.
statement-cc0 = CC0
    .hint = O titular renuncia a todos os direitos.
statement-by = CC BY
    .hint = Qualquer uso, citando o autor.
statement-by-sa = CC BY-SA
    .hint = Qualquer uso, citando o autor e partilhando com a mesma licença.
statement-by-nd = CC BY-ND
    .hint = Uso sem alterações, citando o autor.
statement-by-nc = CC BY-NC
    .hint = Uso não comercial, citando o autor.
statement-by-nc-sa = CC BY-NC-SA
    .hint = Uso não comercial, citando o autor e partilhando com a mesma licença.
statement-by-nc-nd = CC BY-NC-ND
    .hint = Uso não comercial e sem alterações, citando o autor.
statement-noc-nc = Sem direitos de autor: só uso não comercial
    .hint = Domínio público, mas o contrato de digitalização limita o uso comercial.
statement-noc-oklr = Sem direitos de autor: outras restrições legais
    .hint = Domínio público, mas outra lei limita o uso.
statement-inc-edu = Protegido: uso educativo permitido
    .hint = Tem direitos de autor; o titular autoriza o uso no ensino.
statement-inc-ow-eu = Protegido: obra órfã na UE
    .hint = Registada como obra órfã, após procura diligente do titular.
statement-inc = Protegido por direitos de autor
    .hint = Qualquer reutilização precisa de autorização.
statement-cne = Direitos de autor não avaliados
    .hint = Ainda ninguém apurou a situação da obra.

## Findings

finding-missing-title = Falta o título. Acrescente-o e envie o registo de novo.
    .title = Sem título
finding-too-many-values = Este campo tem { $detail } valores diferentes, e o limite é de 2000.
    .title = Demasiados valores
finding-too-many-codes = Este campo tem { $detail } línguas ou países, e o limite é de 100.
    .title = Demasiadas línguas ou países
finding-record-too-large = O texto do registo ultrapassa o limite de 1 MiB.
    .title = Registo demasiado grande
finding-missing-link = Falta uma ligação: indique «Ver na origem», «Mais informação» ou «Cópia digital», ou registe-o como intenção de digitalização. Num lote, um modelo de ligação serve para todos.
    .title = Sem ligação
finding-missing-provider = O registo não diz que instituição o fornece. Indique o nome da entidade (--entity).
    .title = Sem fornecedor
finding-missing-id = Sem número de origem: se o corrigir e enviar de novo, será criado outro registo.
    .title = Sem número de origem
finding-missing-year = Não foi encontrado o ano de publicação.
    .title = Sem ano
finding-missing-language = Falta a língua, e a Europeana não aceita textos sem ela.
    .title = Sem língua
finding-missing-thumbnail = Sem miniatura: será mostrada a imagem «No preview RNOD».
    .title = Sem miniatura
finding-bad-link = «{ $detail }» não é um endereço web válido (http:// ou https://) e não foi guardado.
    .title = Ligação inválida
finding-link-repaired = A ligação foi corrigida para { $detail }
    .title = Ligação corrigida
finding-copy-is-web-page = A cópia digital deve apontar diretamente para um ficheiro (PDF, JPEG…). Uma página web vai em «Ver na origem».
    .title = A cópia digital é uma página web
finding-bad-check-digit = O dígito de controlo de { $detail } não confere. Compare com o exemplar; se está assim impresso, pode ficar.
    .title = Dígito de controlo errado
finding-unknown-value = «{ $detail }» não é um valor reconhecido neste campo e foi ignorado.
    .title = Valor não reconhecido
finding-other-entity = O registo indica a entidade «{ $detail }», mas fica a pertencer a quem o envia.
    .title = Indica outra entidade
