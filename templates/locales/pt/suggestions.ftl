suggested-name = Nomes sugeridos
suggested-subject = Assuntos sugeridos
suggested-publisher = Editores sugeridos
suggested-place = Locais sugeridos
suggested-series = Coleções sugeridas
suggestion-own = { $count ->
    [one] { $count } registo da sua entidade
   *[other] { $count } registos da sua entidade
    }
suggestion-others = { $count ->
    [one] { $count } registo de outra entidade
   *[other] { $count } registos de outras entidades
    }
suggestion-no-answer = O serviço { $service } não respondeu.

## Authority files

authorities = Ficheiros de autoridade
    .intro = O formulário sugere os nomes que já estão registados. Pode também procurá-los no VIAF e na Wikidata, e trazer as datas e o endereço de cada nome.
    .open = Ligar ou desligar estes serviços
    .privacy = O que um catalogador escreve como nome é enviado por este servidor aos serviços ligados. Nada mais é enviado.
    .address = Deixe em branco para usar o endereço habitual.
    .saved = As definições foram guardadas.
authorities-not-an-address = Escreva um endereço completo, a começar por https://.
authority-viaf = VIAF
    .switch = Procurar nomes no VIAF
    .address = Endereço do AutoSuggest do VIAF
authority-wikidata = Wikidata
    .switch = Procurar nomes na Wikidata
    .address = Endereço da API da Wikidata
audit-authority-on = Ficheiro de autoridade ligado
audit-authority-off = Ficheiro de autoridade desligado
