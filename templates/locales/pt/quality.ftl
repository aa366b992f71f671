## One record's readiness

readiness = Como a Europeana o verá
readiness-card = É mais ou menos assim que o registo aparece numa pesquisa.
readiness-type-text = Texto
readiness-type-image = Imagem
readiness-type-sound = Som
readiness-type-video = Vídeo
readiness-unchecked = por verificar
readiness-to-reach = Para chegar ao { $tier }:
readiness-free-is-in-copyright = «Livre» sem declaração de direitos chega à Europeana como «In Copyright» (protegido por direitos de autor).
readiness-links = Ligações, verificadas em { $date }
readiness-link-ok = Responde.
readiness-link-size = Responde: { $width } × { $height } px.

## Link checks

job-check-links = Verificar ligações
audit-link-checks-on = Verificação de ligações ligada
audit-link-checks-off = Verificação de ligações desligada
link-checks = Verificação de ligações
    .hint = O servidor visita as ligações dos registos para saber se respondem, que ficheiro dão e qual o tamanho das imagens. Lê só os primeiros bytes e faz um pedido de cada vez a cada sítio.
link-checks-on = A verificação de ligações está ligada e corre todos os dias.
link-checks-off = A verificação de ligações está desligada.
link-checks-running = As ligações estão a ser verificadas.
link-checks-finished = A última verificação terminou em { $time }.
link-checks-started = A verificação de ligações começou.
link-checks-switch-on = Ligar a verificação
link-checks-switch-off = Desligar a verificação
link-checks-run = Verificar agora

## Reports

quality-title = Qualidade para a Europeana
quality-intro = A nota que a Europeana dará aos registos, estimada desde já. Cada número abre os seus registos, que pode corrigir todos de uma vez.
quality-empty = Ainda não há registos para avaliar.
quality-partial = As últimas alterações ainda estão a ser contadas. Volte a carregar a página daqui a pouco.
quality-not-approved = Enquanto a entidade não estiver aprovada, nenhum registo segue para a Europeana. Os números mostram como ficará depois.
quality-going = Seguem para a Europeana
quality-content-zero = Conteúdo abaixo do mínimo
quality-metadata-zero = Metadados abaixo do mínimo
quality-by-entity = Por entidade
quality-status = Seguem ou ficam retidos
    .hint = Um registo retido por várias razões conta na de maior peso.
quality-problems = A melhorar
    .hint = Sem declaração de direitos, mesmo um objeto de acesso «Livre» chega à Europeana como «In Copyright».
quality-content = Nível de conteúdo
    .hint = Sobe com a ligação direta a um bom ficheiro e com uma declaração de direitos aberta. Até serem verificadas, as ligações contam como boas.
quality-metadata = Nível de metadados
    .hint = Sobe com a língua de catalogação, o ano, o editor, autores com datas e assuntos com subdivisões.
quality-patterns = O que os revisores da Europeana assinalam
    .hint = Os padrões de problemas da Metis Sandbox da Europeana. Não baixam nenhum nível. As notas, a edição e a descrição física contam todas como descrições.
quality-same-title = O mesmo título em vários registos
    .count = { $count } registos têm o título igual ao de outro. Estes são os títulos mais repetidos:
    .hint = Os revisores da Europeana também os assinalam. Uma data, um volume ou um lugar no título distingue os registos.

## Doing it for many records at once

quality-actions = O que faria subir mais registos
    .hint = Cada uma destas alterações, por si só, sobe um nível a este número de registos.
quality-suggestions = Sugestões a confirmar
    .hint = Deduzidas do que os registos dizem. Nada muda até ver a pré-visualização e a aplicar.
facet-advice = Subiria com
remedy-preview = Pré-visualizar para todos
    .hint = A pré-visualização mostra o que cada registo recebe.
remedy-batch = Editar todos de uma vez
    .hint = Uma só edição em lote, com pré-visualização, que pode desfazer.
remedy-sheet = Descarregar a folha de cálculo
    .hint = Preencha a coluna e envie a folha como um lote.
batch-public-domain = Dar a Marca de Domínio Público onde é sugerida
    .hint = Só a registos sem declaração cujos autores morreram todos há tempo suficiente, ou que não nomeiam ninguém e têm mais de 120 anos. A pré-visualização dá a razão de cada um.
batch-manifest-pictures = Aproveitar as imagens dos manifestos IIIF
    .hint = A miniatura e a primeira imagem que a verificação de ligações encontrou, para registos que não as têm.
entity-cataloguing-language = A língua das suas notas e assuntos, para os registos que não a indicam. Faz subir o nível de metadados.
