## Europeana's tiers

content-tier = Nível de conteúdo
content-tier-0 = Nível 0
    .hint = Não cumpre os mínimos: fica fora das pesquisas correntes da Europeana.
content-tier-1 = Nível 1
    .hint = Encontra-se na Europeana, mas consulta-se no sítio da entidade.
content-tier-2 = Nível 2
    .hint = Vê-se na própria Europeana e pode entrar nas suas coleções temáticas.
content-tier-3 = Nível 3
    .hint = Pode ser reutilizado com condições, por exemplo no ensino.
content-tier-4 = Nível 4
    .hint = Boa qualidade e reutilização livre: o nível mais alto.
metadata-tier = Nível de metadados
metadata-tier-0 = Nível 0
    .hint = A descrição não cumpre os mínimos da Europeana.
metadata-tier-a = Nível A
    .hint = Encontra-o quem já sabe o que procura.
metadata-tier-b = Nível B
    .hint = Encontra-se também ao explorar por data, autor ou tipo.
metadata-tier-c = Nível C
    .hint = Ligado a pessoas e épocas: o nível mais alto.

## What would raise a tier

advice-mend-links = Corrija as ligações quebradas.
advice-manifest-pictures = Aproveite a imagem e a miniatura do manifesto IIIF.
advice-public-domain = Confirme a Marca de Domínio Público, que as datas sugerem.
advice-pdf = Indique, em «Cópia digital», a ligação direta para um PDF.
advice-large-image = Indique, em «Cópia digital», a ligação direta para uma imagem de pelo menos 1200 × 800 px.
advice-audio = Indique, em «Cópia digital», a ligação direta para o ficheiro de som.
advice-large-video = Indique, em «Cópia digital», a ligação direta para um vídeo de pelo menos 480 linhas.
advice-statement = Se a obra está no domínio público ou tem uma licença aberta, diga-o na declaração de direitos.
advice-open-licence = Se os direitos o permitirem, escolha a Marca de Domínio Público, CC0, CC BY ou CC BY-SA.
advice-year = Indique o ano, mesmo que aproximado (189X, 18XX).
advice-language = Indique a língua da obra.
advice-cataloguing-language = Indique a língua de catalogação, em que estão as notas e os assuntos.
advice-author-dates = Acrescente o ano de nascimento ou de morte de um autor.
advice-author = Acrescente um autor, com o ano de nascimento ou de morte.
advice-publisher = Indique o editor.
advice-subject = Acrescente um assunto com subdivisão, como «Portugal -- História».
advice-note = Acrescente uma nota ou um resumo.

## What link checks find

link-failure-status = o servidor responde com o erro { $status }
link-failure-timed-out = o servidor não responde a tempo
link-failure-unreachable = não é possível chegar ao servidor
link-failure-not-public = o endereço é de uma rede privada
link-problem-broken = Ligação quebrada: { $cause }.
link-problem-failing = Falhou na última verificação ({ $cause }) e será tentada de novo.
link-problem-copy-is-web-page = Leva a uma página web, e não a um ficheiro.
link-problem-wrong-type = O registo diz { $stated }, mas o ficheiro é { $found }.
link-problem-thumbnail-is-no-picture = Não leva a uma imagem.
link-problem-thumbnail-too-small = Tem { $width } px de largura; a Europeana pede pelo menos { $least }.
link-problem-not-a-manifest = Não leva a um manifesto IIIF.
link-problem-too-many-redirects = É redirecionada { $count } vezes; a Europeana segue no máximo { $most }.

## What quality reports count

quality-problem-broken-link = Com ligação quebrada
quality-problem-unfit-file = Ficheiro de outro tipo ou miniatura fraca
quality-problem-missing-thumbnail = Sem miniatura
quality-problem-no-statement = Sem declaração de direitos
quality-problem-unchecked = Ligações por verificar
quality-problem-manifest-pictures = Imagens disponíveis no manifesto IIIF
quality-problem-public-domain = Provavelmente no domínio público
quality-problem-title-as-description = A descrição repete o título
quality-problem-unrecognisable-title = Título irreconhecível
quality-problem-long-title = Título com mais de 70 caracteres
quality-problem-no-description = Sem descrição
quality-problem-short-description = Uma descrição de 50 caracteres ou menos
quality-problem-only-short-descriptions = Só descrições de 50 caracteres ou menos

## The public domain

finding-public-domain-authors = Provavelmente no domínio público: o último autor morreu em { $detail }.
    .title = Domínio público, pela morte dos autores
finding-public-domain-nameless = Provavelmente no domínio público: a obra não nomeia nenhum autor e data de { $detail }.
    .title = Domínio público, pela idade da obra
public-domain = Domínio público
    .choose = Se concordar, escolha a Marca de Domínio Público.
    .term = Prazo dos direitos de autor
    .term-hint = A Marca de Domínio Público é sugerida findo este prazo. Espanha protege alguns autores durante 80 anos.
    .wrong-term = Escolha um dos prazos propostos.
    .years = { $count } anos após a morte do último autor
job-regrade = Procurar obras no domínio público
job-new-year = Rever o domínio público quando o ano muda
