help-page-start =
    { "**" }CoupVisor** begleitet dich beim Kartenspiel Coup. Was möchtest du tun?

    { "**" }Lernen,** Schritt für Schritt.
    { "**" }Spielen,** hier, mit deiner Runde oder Bots: `/play`
    { "**" }Tipps holen** für eine Partie anderswo: `/track`
help-page-typing =
    `/log` nimmt mehrere Ereignisse, getrennt durch `;`. Ist eines falsch, wird keines eingetragen.
    ```
    ich habe Herzog Gräfin
    Anna stiehlt Ben; Ben blockt Kapitän
    Anna zweifelt an; Ben zeigt
    Anna verliert Herzog
    Cem Auslandshilfe; passt
    Anna zieht Herzog Kapitän
    Anna Münzen 4
    Cem steigt aus
    ```Namen und Rollen, die klar sind, darfst du weglassen.
help-page-rules =
    Verlierst du beide Karten, bist du raus. Behaupte jede Rolle: Wer beim Anzweifeln unrecht hat, verliert eine Karte, und eine gezeigte Karte wird ersetzt.
    { "**" }Einkommen** +1 Münze
    { "**" }Auslandshilfe** +2; Herzog blockt
    { "**" }Steuern** (Herzog) +3
    { "**" }Diebstahl** (Kapitän) 2 Münzen; Kapitän oder Botschafter blockt
    { "**" }Tausch** (Botschafter) 2 ziehen, 2 zurücklegen
    { "**" }Attentat** (Attentäter) kostet 3; Gräfin blockt
    { "**" }Putsch** kostet 7; Pflicht ab 10 Münzen

    Varianten bringen den Inquisitor, Lager und bis zu zehn Plätze: Gib `rules:` bei `/play` oder `/track` an.

    Nach einem falschen Zweifel darfst du noch blocken. Fliegt ein Attentäter auf, gibt es die Münzen zurück; nach einem Block nicht.
    Läuft bei `/play` die Zeit ab, wird ein sicherer Zug gemacht, und nach { $timeouts } in Folge springt ein Bot ein, bis du zurück bist. Nach { $turns } Zügen ohne Kartenverlust, an großen Tischen später, entscheiden die Karten, dann die Münzen.
help-page-privacy =
    Der Bot speichert Partien, die Namen darin, deine Discord-ID, deine Einstellungen, deine Wertung und dein Training. Jedes Mitglied eines Servers kann deine dortige Wertung sehen. Er merkt sich, nur für dich, welche Gewohnheiten du bei anderen gesehen hast; unter `/settings` schaltest du das ab oder verhinderst, dass andere sich dich merken. Discord schickt ihm den Text von Direktnachrichten an ihn und von Nachrichten, die ihn erwähnen. Er ignoriert diesen Text und kann keinen anderen Chat lesen. Deine Karten siehst nur du, außer der Tisch hat gewählt, die Hände danach zu zeigen.
    `/forget` löscht deine Daten und nimmt deinen Namen von deinen Plätzen. Ein Name, den jemand anderes getippt hat, bleibt, außer du saßt dort und er gleicht deinem Namen hier. Nicht erreichbar sind auch schon gesendete Nachrichten und exportierte Dateien. Alte Partien verfallen, und die Daten eines Servers werden gelöscht, wenn der Bot entfernt wird. Melde Probleme der Person, die diesen Bot betreibt.
    CoupVisor ist inoffiziell und nicht mit dem Verlag von Coup verbunden.
help-tab-start = Zurück
help-tab-typing = Eingabe
help-tab-rules = Regeln
help-tab-privacy = Datenschutz
help-policy-link = Vollständige Erklärung und Kontakt: { $url }
help-page-learn =
    { "**" }Neu bei Coup?** Die Lernpartie ist privat, geht gegen zwei leichte Bots und erklärt alles, sobald es vorkommt.

    { "**" }Besser werden:** `/audit` zeigt nach einer Partie deine Fehler, und mit `/whatif` probierst du andere Züge aus. `/practice` hat Aufgaben, eine davon täglich, und `/stats` sagt dir, ob du besser wirst.
help-page-play =
    `/play` eröffnet einen Tisch. Die anderen drücken **Mitspielen**, **Bot dazu** füllt einen Platz, und alle können **Starten**. Danach brauchst du nur **Meine Karten**.

    Bist du raus oder schaust nur zu, drück **Raten** und tippe bei jeder Behauptung mit.
    Außerdem: `/table` `/end` `/export` `/stats`
help-page-advice =
    `/track players: Anna, Ben, Cem me: Ben`, dann tippe an, was geschieht. Wer passt, braucht keinen Eintrag.
    Bei Board Game Arena, treason, 8tp oder coupgame.com kopierst du das englische Protokoll in `/log` und drückst danach **Einfügen**.

    `/advise` gibt dir einen privaten Tipp: den Zug, wie wahrscheinlich die Behauptung stimmt und unter welchem Wert sich Anzweifeln lohnt. Grüne Knöpfe sind die empfohlenen Züge.
    Außerdem: `/hand` `/undo` `/redo` `/table` `/whatif` `/regulars` `/settings`

    Nutze Tipps im laufenden Spiel nur, wenn deine Runde das erlaubt.
help-tab-learn = Lernen
help-tab-play = Spielen
help-tab-advice = Tipps holen
