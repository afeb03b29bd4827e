file-skipped-variant = { $games ->
        [one] { $games } Partie
       *[other] { $games } Partien
    } der Variante { $variant } übersprungen.
file-skipped-large = { $games ->
        [one] { $games } Partie
       *[other] { $games } Partien
    } mit mehr als { $most } Personen übersprungen.
file-quoted-line = Zeile { $number } („{ $text }“)
file-not-understood = { $line } wurde nicht verstanden und ausgelassen.
file-orphan-line = { $line } gehört zu einem Zug, dessen erste Zeile fehlt, und wurde ausgelassen.
file-several-readings = Das kann { $readings } heißen.
file-too-big = Eine Partie darf entpackt höchstens { $megabytes } MB groß sein.
file-too-many-lines = Das sind mehr als { NUMBER($most, useGrouping: 1) } Zeilen. { $limit }
file-binary = Zeile { $number } enthält Binärdaten. Das ist keine Textdatei.
file-too-many-blanks = Vor Zeile { $number } stehen 100.000 Leerzeilen, mehr sind nicht erlaubt.
file-damaged-gzip = Die gzip-Datei ist beschädigt oder abgeschnitten.
file-read-as-western = Die Datei ist kein UTF-8 und wurde als Windows-1252 gelesen. Sieht ein Name falsch aus, speichere sie als UTF-8.
file-other-language = Dieses Protokoll ist in einer Sprache, die CoupVisor nicht liest. Stell die Website auf Englisch und kopiere es noch einmal.
file-not-a-game = Das ist weder eine Aufzeichnung noch die Notation (sie beginnt mit players:) noch ein englisches Protokoll einer bekannten Website.
file-gave-up = Abbruch nach { NUMBER($count, useGrouping: 1) } unlesbaren Partien in Folge.
file-no-playable-game = Die Datei enthält keine Partie, die wir spielen können.
file-no-game = Die Datei enthält keine Partie.
file-only-the-first = Die Datei enthält mehrere Partien, gelesen wurde nur die erste.
file-taken-for-title = { $line } wurde als Titel gelesen.
file-not-a-record = Zeile { $number } ist keine Aufzeichnung einer Partie.
file-too-deep = Zeile { $number }: JSON darf höchstens { $most } Ebenen tief sein.
file-curly-quotes = Sie enthält typografische Anführungszeichen, JSON braucht gerade.
file-not-json = Zeile { $number } ist kein gültiges JSON: { $cause }.
file-moves-without-players = Sag zuerst, wer mitspielt, etwa „players: Anna, Ben“. Ist es das Protokoll einer Website, schreib „site: { $site }“ darüber.
file-unknown-encoding = Das ist kein Text in einer lesbaren Kodierung, oder er ist beschädigt. Speichere ihn als UTF-8.
