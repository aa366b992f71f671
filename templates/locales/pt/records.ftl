## The form

form-edit = Editar o registo { $number }
form-save-and-add = Guardar e criar outro
form-add = Acrescentar
form-remove = Remover
form-move-article = Passar o artigo inicial para o fim
form-refresh = Atualizar sem guardar
form-preview = Pré-visualização
form-required-legend = * obrigatório
form-number-to-come = atribuído ao guardar
form-previous = Registo anterior:
form-copy-of = Cópia do registo { $number }, sem o número de origem nem as ligações. Só fica criada quando a guardar.
form-further = Tipo de nome e autoridade
form-like = A partir do registo { $number }, sem os seus números, ligações e cotas. Só fica criado quando o guardar.
option-by-function = Automática
option-choose = Escolha…
option-none = Sem indicação
no-preview = No preview RNOD
two-sentences = { $first } { $second }
remark-article = O título começa por um artigo; o manual prefere «{ $title }».
conflict = Alguém alterou este registo entretanto
    .advice = Nada foi guardado. Compare as duas versões. O formulário abaixo conserva o que escreveu e já traz as alterações da outra pessoa nos campos em que não mexeu: reveja-o e guarde de novo.
    .withdrawn = O registo foi retirado e nada foi guardado. O que escreveu continua abaixo: reponha o registo no histórico e guarde de novo.
    .history = Ver o histórico (abre noutro separador)
    .stored = Versão guardada
    .typed = A sua versão

## Templates

templates = Modelos
template-start = Começar por um modelo:
template-name = Nome do modelo
    .hint = Guarda o que está no formulário, sem números, ligações nem cotas, para toda a equipa. Um nome repetido substitui o modelo anterior.
template-keep = Guardar como modelo
template-kept = O modelo «{ $name }» foi guardado. O registo ainda não.
template-in-use = Preenchido com o modelo «{ $name }».
template-forget = Apagar
    .question = Apagar o modelo «{ $name }»?
template-forgotten = O modelo foi apagado.
template-needs-name = Dê ao modelo um nome, com { $count } caracteres no máximo.
template-too-many = Uma entidade pode ter { $count } modelos. Apague um, ou repita o nome de um para o substituir.

## The Memòria Digital de Catalunya form

mdc-title = Título
    .hint = Com o subtítulo, em minúsculas salvo as iniciais, e o artigo no fim. Se há título uniforme, vai aqui.
mdc-variant_title = Título adicional
    .hint = Outras formas pelas quais o procurarão, como o título próprio quando acima está o uniforme.
mdc-author = Autor
    .hint = «Apelidos, Nome, datas», como no CANTIC ou na LENOTI. Vários, separados por « ; ».
mdc-note = Descrição
    .hint = De que trata o documento, escrito em catalão.
mdc-subject = Assunto
    .hint = De preferência da LEMAC. Subdivisões depois de « -- »; vários assuntos, separados por « ; ». As maiúsculas iniciais põem-se ao guardar.
mdc-publisher = Editor
    .hint = Quem fez a edição digital, não a original.
mdc-dc_issued = Data de publicação
    .hint = Quando se criou o recurso digital.
mdc-contributor = Contribuidores
    .hint = Com a função («Apelidos, Nome, trad.»), coletividades primeiro, separados por « ; ». Num incunábulo, sempre o impressor.
mdc-dc_created = Data do documento original
    .hint = Quando a obra foi criada. O seu ano serve para pesquisar e ordenar.
mdc-dc_type = Tipo de recurso
    .hint = Text, Image, Sound ou Video.
mdc-dc_format = Formato
    .hint = Um tipo de média, como image/jpeg.
mdc-dc_source = Fonte
    .hint = O original que se digitalizou. Escolha um modelo e complete-o com o pé de imprensa ou a cota.
mdc-language = Língua
    .hint = Uma por linha. Fica guardado o código ISO 639-2.
mdc-dc_relation = Relação
    .hint = O endereço do registo do original no catálogo.
mdc-dc_coverage = Cobertura
    .hint = Os lugares ou épocas de que trata, separados por « ; ».
mdc-rights_holder = Gestão dos direitos
    .hint = Escreva só as instituições titulares, separadas por « ; ». A frase prescrita compõe-se com elas.
mdc-dc_rights = Outras condições de uso
    .hint = Só se a frase prescrita não bastar ou não se aplicar.
mdc-rights_statement = Gestão dos direitos (Europeana)
    .hint = Os dois primeiros valores são os do manual. «Direitos vigentes» é acesso «Livre» e chega à Europeana como «In Copyright».
mdc-repository = Repositório
    .hint = Onde o recurso digital está alojado.
mdc-public-domain = Obra no domínio público (Public Domain Mark)
mdc-in-copyright = Obra com direitos vigentes, de acesso livre (rr-f)
offer-article = Usar «{ $offered }»
offer-printed = Modelo para impressos
offer-manuscript = Modelo para manuscritos

## Problems

problem-required = Preencha «{ $label }».
problem-no-year = Indique o ano, ou assinale «Ano desconhecido».
problem-no-language = Escolha a língua. A lista também permite dizer que é desconhecida ou que não há conteúdo linguístico.
problem-no-link = Indique uma ligação («Ver na origem», «Mais informação» ou «Cópia digital»), ou registe uma intenção de digitalização.
problem-year = «{ $detail }» não é um ano. Escreva um só, como 1898, ca. 1910 ou [191-]; o último de vários vai em «Ano final».
problem-end-year = O ano final não pode ser anterior a { $year }.
problem-untitled-row = { $label }: escreva o título, ou remova a linha.
problem-link = { $label }: «{ $detail }» não é um endereço web válido, começado por http:// ou https://.
problem-media-type = { $label }: «{ $detail }» não é um tipo de média, como image/jpeg ou application/pdf.
problem-unknown-value = { $label }: «{ $detail }» não é um valor possível.
problem-nameless-author = Escreva o nome do autor, ou remova a linha.
problem-bare-pattern = { $label }: complete o modelo com o pé de imprensa ou a cota.
problem-rights-disagree = { $label }: este valor pede «Direitos de acesso» em «Livre». Mude um dos dois.
problem-origin-taken = O número de origem «{ $detail }» já é o do registo { $number }.
problem-ragged = Cada um destes controlos tem de ser enviado uma vez por linha, ainda que vazio, ou nunca: { $controls }.
problem-too-many = «{ $label }» não pode ter mais de { $count } valores.

## The record's page

record-saved = Registo guardado.
record-unchanged = Não havia alterações a guardar.
record-withdrawn = Registo retirado.
record-restored = Registo reposto.
record-edit = Editar
record-copy = Copiar como novo
record-withdraw = Retirar
record-bring-back = Repor o registo
record-is-withdrawn = Este registo está retirado: não aparece na pesquisa nem nas exportações. Pode repô-lo, com o mesmo número.
record-goes = Vai para a Europeana
record-held-back = Não vai para a Europeana
record-intention = Ainda não há cópia digital: a entidade tenciona digitalizar esta obra.
record-internal = O acesso é interno: só a entidade vê as ligações para a cópia digital.
record-created = Registado em { $date }.
record-changed = Alterado em { $date }.
record-authority = autoridade
record-other-parts = todas as partes
record-parts = Partes
    .all = Pesquisar em todas as partes
record-files = O registo em XML
record-ese = O registo em ESE
    .held = O registo em ESE, se fosse exportado

## History

history = Histórico
history-version = Versão { $number }
history-current = atual
history-created = criado
history-changed = alterado
history-withdrawn = retirado
history-brought-back = reposto
history-first = O registo como foi criado
history-no-author = o sistema
history-lot = Lote { $number }
history-restore = Repor a versão { $number }
history-moved-on = O registo foi alterado entretanto. Abra de novo o histórico e escolha outra vez.
changed-how-form = por formulário
changed-how-restore = por reposição
changed-how-lot = por importação
changed-how-batch = por edição em lote
changed-how-undo = por anulação de um lote

## What an author did

relator-010 = Adaptador
relator-030 = Arranjador
relator-040 = Artista
relator-070 = Autor
relator-075 = Posfaciador
relator-080 = Prefaciador
relator-110 = Encadernador
relator-160 = Livreiro
relator-180 = Cartógrafo
relator-205 = Colaborador
relator-212 = Comentador
relator-220 = Compilador
relator-230 = Compositor
relator-250 = Maestro
relator-280 = Dedicatário
relator-300 = Realizador
relator-310 = Distribuidor
relator-320 = Doador
relator-330 = Autor presumível
relator-340 = Editor literário
relator-350 = Gravador
relator-390 = Antigo possuidor
relator-430 = Iluminador
relator-440 = Ilustrador
relator-460 = Entrevistado
relator-470 = Entrevistador
relator-480 = Libretista
relator-510 = Litógrafo
relator-520 = Letrista
relator-545 = Músico
relator-550 = Narrador
relator-570 = Outra
relator-590 = Intérprete
relator-600 = Fotógrafo
relator-610 = Impressor
relator-630 = Produtor
relator-650 = Editor comercial
relator-651 = Diretor da publicação
relator-660 = Destinatário
relator-695 = Consultor científico
relator-700 = Copista
relator-705 = Escultor
relator-721 = Cantor
relator-727 = Orientador de tese
relator-730 = Tradutor
