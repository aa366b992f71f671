error-internal = Alguna cosa ha fallat per part nostra
    .advice = No és culpa vostra, i l'error ha quedat anotat al servidor. Digueu als administradors del registre què estàveu fent.
api-internal = El servidor ha tingut un error intern, que ha quedat anotat. Aviseu els administradors del registre.
finding-long-identifier = El número d'origen o l'identificador OAI és massa llarg: el límit és de { $detail } caràcters simples. Comproveu que no hi hagi anat a parar cap altre text.
    .title = Identificador massa llarg
