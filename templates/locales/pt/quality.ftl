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
    .hint = Sobe com o ano, o editor, autores com datas e a língua de catalogação.
