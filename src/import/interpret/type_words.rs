//! The words for each resource type, folded and in the singular: Portuguese, English, Catalan, Spanish.

use crate::record::ResourceType::{self, *};

/// Europeana's four types and their plain synonyms, which the MDC's standard goes by.
pub const PLAIN: [(ResourceType, &str); 6] = [
    (Book, "text, texto, book, llibre, libro, livro, manuscript, manuscrit, manuscrito"),
    (
        Image,
        "image, still image, picture, photograph, photo, imatge, imatge fixa, fotografia, imagen, imagen fija, imagem, imagem fixa",
    ),
    (Map, "map, mapa, cartographic material, material cartografic, material cartografico"),
    (
        Sound,
        "sound, audio, sound recording, so, enregistrament sonor, sonido, grabacion sonora, som, registo sonoro",
    ),
    (
        Video,
        "video, moving image, film, imatge en moviment, pellicula, imagen en movimiento, pelicula, \
         imagem em movimento, filme",
    ),
    (Score, "notated music, sheet music, partitura"),
];

/// These name only one of Europeana's types, which a later word may narrow: an image that is a map.
pub const BROAD: &[&str] =
    &["text", "texto", "image", "stillimage", "imagem", "imatge", "imagen", "sound", "audio", "som"];

/// Everyday words, UNIMARC's names for its types, and the terms of DCMI, OpenAIRE and COAR.
pub const EVERYDAY: [(ResourceType, &str); 9] = [
    (
        Book,
        "monografia, folheto, opusculo, livro antigo, incunabulo, codice, tese, dissertacao, tese de doutoramento, \
         dissertacao de mestrado, artigo, capitulo de livro, parte de livro, relatorio, carta, correspondencia, oficio, \
         ata, acta, pergaminho, datiloscrito, dactiloscrito, recorte de imprensa, documento textual, material textual, \
         texto impresso, texto manuscrito, \
         monograph, pamphlet, booklet, ebook, incunable, incunabulum, incunabula, codex, thesis, dissertation, \
         doctoral thesis, master thesis, bachelor thesis, article, journal article, research article, review article, \
         newspaper article, contribution to periodical, contribution to journal, journal paginated, \
         journal on line unpaginated, book part, book chapter, book section, review, book review, editorial, report, \
         technical report, research report, working paper, preprint, conference object, conference item, \
         conference paper, conference proceedings, conference poster, lecture, patent, annotation, letter, \
         correspondence, diary, typescript, language material, \
         fullet, tesi, tesi doctoral, capitol de llibre, informe, pergami, \
         folleto, tesis, tesis doctoral, articulo, capitulo de libro, pergamino",
    ),
    (
        Serial,
        "jornal, revista, boletim, anuario, almanaque, publicacao periodica, publicacao em serie, \
         periodical, newspaper, magazine, journal, newsletter, \
         diari, butlleti, premsa, publicacio en serie, boletin, prensa, publicacion periodica, publicacion seriada",
    ),
    (
        Image,
        "foto, gravura, estampa, litografia, xilogravura, serigrafia, postal, bilhete postal, cartao postal, \
         postal ilustrado, cartaz, desenho, pintura, aguarela, aquarela, ilustracao, caricatura, retrato, negativo, \
         diapositivo, prova fotografica, documento fotografico, documento iconografico, album fotografico, \
         material grafico, material grafico a duas dimensoes, desenho de arquitetura, desenho de arquitectura, \
         projeto de arquitetura, projecto de arquitectura, \
         photography, engraving, etching, lithograph, postcard, poster, drawing, painting, watercolour, watercolor, \
         illustration, portrait, negative, slide, graphic material, two dimensional graphic, \
         gravat, cartell, dibuix, aquarella, illustracio, retrat, negatiu, diapositiva, targeta postal, material grafic, \
         grabado, cartel, dibujo, acuarela, ilustracion, tarjeta postal",
    ),
    (
        Map,
        "planta, atlas, globo, carta topografica, carta nautica, carta geografica, carta militar, carta hidrografica, \
         documento cartografico, material cartografico impresso, material cartografico manuscrito, \
         cartographic, nautical chart, globe, planol, atles",
    ),
    (
        Score,
        "musica impressa, musica manuscrita, musica notada, partitura impressa, partitura manuscrita, partitura musical, \
         score, musical score, musical notation, printed music, manuscript music, musica impresa",
    ),
    (
        Music,
        "registo sonoro musical, gravacao musical, disco, cancao, musical sound recording, music recording, song, \
         enregistrament sonor musical, canco, grabacion sonora musical, cancion",
    ),
    (
        Sound,
        "gravacao sonora, registro sonoro, registo sonoro nao musical, documento sonoro, audiolivro, podcast, \
         audio recording, nonmusical sound recording, audiobook",
    ),
    (
        Video,
        "documentario, audiovisual, documento audiovisual, multimedia, registo video, material de projecao e video, \
         material de projeccao e video, projecao visual, projeccao visual, \
         movie, motion picture, video recording, documentary, interactive resource",
    ),
    (
        Object,
        "escultura, moeda, medalha, ceramica, azulejo, mobiliario, traje, artefacto, artefato, \
         artefacto a tres dimensoes, artefactos 3d e realia, objeto tridimensional, realia, 3d, \
         physical object, sculpture, coin, medal, artifact, artefact, three dimensional object, moneda, medalla",
    ),
];

/// COAR's resource types, by the code that follows `c_` in their addresses.
pub const COAR: [(ResourceType, &str); 8] = [
    (
        Book,
        "18cf 2f33 3248 6501 2df8fbb1 dcae04bc beb9 b239 3e5a 998f 46ec 7a1f bdcc db06 0040 93fc 18gh 18ws 18ww 18wz \
         18wq 186u 18op ba1f c94f 5794 f744 6670 18cp 18co 8544 816b 8042 efa0 ba08 0857 15cd 86bc baaf 71bd",
    ),
    (Serial, "0640 2659 2fe3 2cd9"),
    (Image, "c513 ecc8"),
    (Map, "12cc 12cd"),
    (Score, "18cw"),
    (Music, "18cd"),
    (Sound, "18cc"),
    (Video, "8a7e 12ce e9a0"),
];

/// What repositories put among their types that is none, and so is not worth asking about.
pub const NO_TYPES: &[&str] = &[
    "peerreviewed",
    "nonpeerreviewed",
    "publishedversion",
    "acceptedversion",
    "submittedversion",
    "updatedversion",
    "draft",
];
