finding-unknown-dc-type = El tipus de document no diu si és text, imatge, so o vídeo; s'ha pres com a text.
    .title = Tipus pres com a text
finding-missing-rights = Cap dc:rights no és l'adreça d'una declaració de drets; s'aplica la tria del lot o el valor per defecte.
    .title = Sense adreça de drets
finding-unmapped-element = L'element { $detail } no té lloc al registre i s'ha deixat fora.
    .title = Element no aprofitat
