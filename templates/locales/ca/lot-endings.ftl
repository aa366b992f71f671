lot-its-records = Registres del lot
    .search = Cerca, filtra o exporta els que el lot va crear o canviar
lot-badge-nothing-to-apply = Res per aplicar
lot-badge-changed-nothing = Sense canvis
lot-badge-not-undone = Sense desfer
lot-badge-partly-undone = Desfet en part
lot-changed-nothing = El lot no ha creat, canviat ni retirat cap registre.
lot-is-not-undone = No s'ha desfet res: tots els registres d'aquest lot s'han canviat després.
lot-is-partly-undone = El lot només s'ha desfet en part. El podeu tornar a desfer per al que ha quedat.
lot-options-changed = Heu canviat les opcions, i per això encara no s'ha aplicat res. Aquesta és la previsualització nova: reviseu-la i apliqueu el lot.
lot-preview-outdated = La previsualització anterior havia deixat de ser certa, i el lot s'ha tornat a llegir.
lot-overtaken = Mentrestant s'ha aplicat un lot més recent, i per això aquest no: espera que algú en miri la previsualització.
lot-apply-failed = El servidor no ha pogut acabar d'aplicar el lot. A sota hi ha la part que s'havia aplicat. Torneu-lo a enviar, o aviseu els administradors.
lot-undo-failed = El servidor no ha pogut acabar de desfer el lot. Torneu-lo a desfer, o aviseu els administradors.
finding-changed-since-sent = El registre ha canviat després d'enviar el lot, i el lot no l'ha tocat. Torneu-lo a enviar si encara voleu el canvi.
    .title = Canviat després de l'enviament
lot-changed-since-sent = { $count ->
    [one] { $count } registre ha canviat després d'enviar el lot, i queda com està.
   *[other] { $count } registres han canviat després d'enviar el lot, i queden com estan.
    }
lot-undo-title = Desfés el lot { $number }
lot-undo-look-first = Hi ha registres canviats després d'aquest lot. Primer veureu què es pot desfer.
lot-undo-withdraws = { $count ->
    [one] Desfer retira { $count } registre que el lot va crear.
   *[other] Desfer retira { $count } registres que el lot va crear.
    }
lot-undo-restores = { $count ->
    [one] Desfer restableix { $count } registre tal com era.
   *[other] Desfer restableix { $count } registres tal com eren.
    }
lot-undo-nothing = Tal com estan les coses, desfer no retira ni restableix cap registre.
lot-undo-leaves = { $count ->
    [one] { $count } registre queda com està
   *[other] { $count } registres queden com estan
    }
    .why = Hi ha hagut canvis després d'aquest lot:
    .advice = Si primer desfeu aquests lots, en aquest ordre, deixen de fer nosa.
lot-undo-by-hand = Edicions a mà
lot-undo-anyway = { $count ->
    [one] Retira igualment { $count } registre que aquest lot va crear
   *[other] Retira igualment els { $count } registres que aquest lot va crear
    }
    .hint = Surten de la cerca i d'Europeana. Els canvis queden a l'historial de cadascun.
lot-back = Torna al lot
