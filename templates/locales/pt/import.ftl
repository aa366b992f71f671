# Encodings
encoding-utf-8 = UTF-8 (Unicode)
encoding-windows-1252 = Windows-1252 (Latin-1, ANSI)
encoding-iso-5426 = ISO 5426
encoding-cp850 = CP850 (DOS, PORBASE 4)
encoding-cp860 = CP860 (DOS português)
encoding-mac-roman = Mac Roman (Excel para Mac)
encoding-bibliopac = Bibliopac (reparar «CivilizaþÒo»)
encoding-double-utf-8 = UTF-8 codificado duas vezes (reparar «Ã©»)
encoding-utf-16 = UTF-16

# Whole files
import-foreign = O ficheiro «{ $file }» é { $what }. Envie registos em UNIMARC ou MARC 21 (ISO 2709, XML ou texto), em Dublin Core ou numa folha de cálculo.
import-kind-pdf = um documento PDF
import-kind-picture = uma imagem
import-kind-audiovisual = um ficheiro de som ou de vídeo
import-kind-document = um documento do Word ou de um programa semelhante
import-kind-archive = um arquivo comprimido que não é ZIP nem gzip (RAR, 7z, tar…)
import-kind-database = uma base de dados
import-kind-web-page = uma página web (HTML)
import-kind-json = JSON, mas não MARC-in-JSON
import-kind-utf-32 = texto em UTF-32, que tem de ser guardado de novo em UTF-8
import-kind-unknown = de um formato desconhecido
import-empty = O ficheiro «{ $file }» está vazio.
import-no-records = O ficheiro «{ $file }» não contém registos.
import-other-xml = O ficheiro «{ $file }» é XML (começa por <{ $detail }>), mas não contém registos MARC nem Dublin Core.
import-oai-error = O ficheiro «{ $file }» é uma resposta OAI-PMH com o erro { $detail }, sem registos.
import-too-deep = O XML do ficheiro «{ $file }» ultrapassa o limite de 64 níveis de profundidade.
import-damaged-archive = O arquivo comprimido «{ $file }» está danificado ou incompleto. Crie-o de novo e volte a enviá-lo.
import-encrypted-archive = O ZIP «{ $file }» está protegido por palavra-passe. Envie-o sem ela.
import-unsupported-archive = O ZIP «{ $file }» usa um método de compressão pouco comum. Crie-o de novo com o método normal (Deflate).
import-nested-archives = «{ $file }» está dentro de mais de 3 arquivos comprimidos. Descomprima-o primeiro.
import-expands-too-far = Descomprimido, «{ $file }» ultrapassa o limite de { $limit }. Divida-o em vários lotes.
import-unknown-encoding = «{ $name }» não é uma codificação conhecida.
# Only in lots that version 0.1.0 stored.
import-unread-encoding = O ficheiro «{ $file }» diz estar em { $name }, uma codificação que não é lida aqui. Se o texto vier errado, guarde-o em UTF-8 e envie-o de novo.
import-skipped = Ficou de fora um ficheiro do ZIP. { $reason }
import-cut-short = O ficheiro «{ $file }» acaba antes do fim do documento XML: podem faltar registos.
import-more-remarks = Há mais observações, que não são mostradas.

# Records
finding-not-unimarc = Este registo está em MARC 21 (tem o campo 245 e não tem o 200). Exporte-o em UNIMARC.
    .title = MARC 21, e não UNIMARC
finding-authority-record = Este é um registo de autoridade, que descreve um nome ou um assunto. Envie os registos bibliográficos.
    .title = Registo de autoridade
finding-unreadable-record = { $detail ->
    [too-large] O registo ultrapassa o limite de 1 MiB. Encurte-o ou divida-o.
    [too-deep] O XML do registo ultrapassa o limite de 64 níveis de profundidade.
    [cut-short] O registo acaba a meio: o ficheiro foi cortado. Exporte-o de novo.
    [not-a-record] Esta parte do ficheiro não é um registo, ou está demasiado danificada. Exporte o ficheiro de novo.
    [directory] A diretoria do registo não corresponde aos seus campos. Exporte-o de novo.
    [json] O JSON do registo está mal formado. Corrija-o ou exporte-o de novo.
    [other-xml] Este registo XML não contém MARC nem Dublin Core.
    *[other] O XML do registo está mal formado ({ $detail }). Corrija-o ou exporte-o de novo.
    }
    .title = Registo ilegível
finding-unknown-leader-type = «{ $detail }», na posição 6 da etiqueta de registo, não é um tipo de recurso conhecido. O registo ficou como Livro.
    .title = Tipo de recurso desconhecido
finding-encoding-repaired = { $detail ->
    [double-utf-8] O texto estava codificado duas vezes em UTF-8 («Ã©» em vez de «é») e foi reparado.
    [bibliopac] Os acentos vinham trocados pelo Bibliopac («þÒo» em vez de «ção») e foram reparados.
    *[mixed] O registo misturava UTF-8 com outra codificação e foi reparado. Confira os acentos.
    }
    .title = Acentos reparados
finding-lost-characters = Alguns carateres não puderam ser lidos e aparecem como «�». Experimente outra codificação ou corrija-os na origem.
    .title = Carateres ilegíveis
finding-control-characters = O registo tinha carateres de controlo invisíveis, que foram retirados.
    .title = Carateres de controlo retirados
finding-wrong-lengths = Os comprimentos indicados no registo estavam errados. Os campos foram lidos pelos separadores.
    .title = Comprimentos errados
finding-unknown-xml-entity = O registo usa uma entidade que o XML não define (como &nbsp;), que ficou como texto. Substitua-a pelo próprio caráter.
    .title = Entidade XML não expandida
finding-stray-text = Havia no registo texto que não pertence a nenhum campo, e que ficou de fora.
    .title = Texto fora dos campos
