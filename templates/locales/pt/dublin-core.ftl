finding-unknown-dc-type = O tipo de documento não diz se é texto, imagem, som ou vídeo; ficou como texto.
    .title = Tipo tomado como texto
finding-missing-rights = Nenhum dc:rights é o endereço de uma declaração de direitos; vale a escolha do lote ou a predefinição.
    .title = Sem endereço de direitos
finding-unmapped-element = O elemento { $detail } não tem lugar no registo e ficou de fora.
    .title = Elemento não aproveitado
