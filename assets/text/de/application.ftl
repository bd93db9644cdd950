## The commands in the menus

command-save-as = Speichern als…
command-redo = Wiederholen
command-new-quick = Neues Schnellwuchten
command-new-job = Neuer Auftrag
command-open = Öffnen…
command-save = Speichern
command-export-runs = Läufe exportieren…
command-report = Protokoll als PDF…
command-close = Auftrag schließen
command-quit = Beenden
command-undo = Rückgängig
command-delete-last-run = Letzten Lauf löschen
command-delete-all-runs = Alle Läufe löschen
command-balance = Wuchten
command-rotor = Rotor
command-signals = Signale
command-training = Training
command-tools = Werkzeuge
command-present = Lektion vorführen
command-bench = Großanzeige
command-hands-free = Freihandmodus
command-help = Winkel und Tastenkürzel
command-log = Log anzeigen

## The names of edits to the job. Each follows "Undo:" or "Redo:" in the menu

undo-name = Namen ändern
undo-notes = Notizen ändern
undo-units = Einheiten ändern
undo-record = Auftragsdaten ändern
undo-add-photograph = Foto hinzufügen
undo-caption = Bildtext ändern
undo-remove-photograph = Foto entfernen
undo-remove-past-photographs = Fotos der Historie entfernen
undo-delete-run = Lauf löschen
undo-delete-runs = Läufe löschen
undo-import-runs = Läufe der Tabelle importieren
undo-fix-record = Eingabe berichtigen
undo-next-job = Folgeauftrag beginnen
undo-delete-job = Auftrag löschen
undo-save-coefficients = Koeffizienten speichern
undo-use-coefficients = Koeffizienten wählen
undo-forget-coefficients = Gespeicherte Koeffizienten löschen
undo-store-calibration = Kalibrierung speichern
undo-take-calibration = Kalibrierung importieren
undo-visit-machine = Maschine prüfen
undo-end-exercise = Übung beenden
undo-run-up = Hochlauf ändern
undo-bump-test = Anschlagtest ändern
undo-trend-settings = Trendeinstellungen ändern
undo-tool-entries = Werkzeugeingaben ändern
undo-take-reading = Messen

## The names of edits to the method

undo-seat = Rotor neu montieren
undo-static-balance = Statisches Wuchten ändern
undo-targets = Ziele ändern
undo-method = Verfahren ändern

## The names of edits to the rotor

undo-rotor = Rotor ändern
undo-direction = Richtung ändern
undo-tolerance = Toleranz ändern
undo-plane-count = Anzahl der Ebenen ändern
undo-plane-roles = Ebenen wählen
undo-fitting = Ausgleichsart ändern
undo-mass-limit = Massegrenze ändern
undo-machine = Maschine ändern

## The names of edits to a run

undo-fit-weights = Gewichte anbringen
undo-add-run = Lauf hinzufügen
undo-reading = Messwert ändern
undo-repeat-run = Lauf wiederholen
undo-try-another-mass = Andere Masse versuchen
undo-confirm-reading = Messwert bestätigen
undo-run = Lauf ändern

## The names of edits to the set-up

undo-source = Quelle ändern
undo-loop-back = Loopback-Test ändern
undo-add-sensor = Sensor hinzufügen
undo-remove-sensor = Sensor entfernen
undo-calibration = Kalibrierung ändern
undo-calibration-of-runs = Kalibrierung der Läufe ändern
undo-phase-sense = Phasenkonvention ändern
undo-simulated-faults = Simulierte Fehler ändern
undo-setup = Messaufbau ändern

## The titles of a job's steps

app-step-quick = Aufbau
app-step-method = Verfahren
app-step-stand = Statisch wuchten
app-step-rotor = Rotor
app-step-sensors = Sensoren
app-step-debrief = Auswertung
app-step-report = Protokoll
app-step-correction = Ausgleich
app-step-trim = Trimmung { $number }
app-step-result = Ergebnis { $number }

## What to do for a run. Several of these are put one after another

instruction-speed-at = Rotor mit { $rpm } U/min laufen lassen.
instruction-speed-at-most = Rotor mit höchstens etwa { $rpm } U/min laufen lassen.
instruction-speed-slow = Rotor mit höchstens 1/7 der Wuchtdrehzahl laufen lassen.
instruction-speed-any = Rotor mit einer stabilen, wiederholbaren Drehzahl laufen lassen.
instruction-speed-as-before = Rotor mit derselben Drehzahl laufen lassen.
instruction-speed-each = Rotor mit jeder der Drehzahlen laufen lassen.
instruction-restore-removed-mass = Nach diesem Lauf wurde Masse abgetragen. Lässt sie sich nicht wieder ergänzen, diesen Lauf nicht wiederholen, sondern den Auftrag neu beginnen.
instruction-restore-bare = Zum Wiederholen dieses Laufs zuerst rückgängig machen, was für { $run } angebracht wurde. Der Rotor darf kein zusätzliches Gewicht tragen.
instruction-restore-own-weights = Zum Wiederholen dieses Laufs zuerst rückgängig machen, was für { $run } angebracht wurde. Der Rotor darf nur die Gewichte dieses Laufs tragen.
instruction-stop = Rotor anhalten.
instruction-turn-back-to-fit = Rotor in die Montagelage des Urlaufs zurückdrehen.
instruction-keep-trial = Testgewichte am Rotor belassen.
instruction-take-off-trial = Alle Testgewichte abnehmen.
instruction-keep-calibration = Kalibriergewicht am Rotor belassen.
instruction-take-off-calibration = Kalibriergewicht abnehmen.
instruction-keep-earlier = Frühere Gewichte am Rotor belassen.
instruction-take-off-earlier = Alle früheren Gewichte abnehmen.
instruction-safety-propeller = Vor dem Berühren eines Blatts: Zündung aus, Schlüssel abziehen, Gemisch auf Stopp (Cut-off). Immer damit rechnen, dass der Motor anspringen kann. Räder mit Keilen sichern, Kabel festbinden und alle Personen vom Propeller fernhalten.
instruction-safety = Hat der Rotor keine Nullmarke, jetzt 0° markieren. Schutzvorrichtung anbringen und bei laufendem Rotor außerhalb der Drehebene bleiben.
instruction-turn-back-to-run = Rotor in seine erste Montagelage zurückdrehen.
instruction-place-sensor = Sensor an { $place } ansetzen.
instruction-type = Dann die Messwerte eingeben.
instruction-record = Signal aufzeichnen und die Datei wählen.
instruction-read = Dann messen.
instruction-read-virtual-at = Jetzt messen. Der virtuelle Rotor läuft automatisch mit { $rpm } U/min.
instruction-read-virtual = Beim virtuellen Rotor müssen Sie nur messen.
instruction-leave-weights = Gewichte nicht verändern.
instruction-point-unread = { $point } hat noch keinen Messwert.
instruction-read-recording = Dann den Messwert aus einer Aufzeichnung ermitteln.
instruction-move-sensor = Rotor anhalten und den Sensor an { $place } umsetzen.
instruction-read-next = Dann den nächsten Wert messen.
instruction-take-off-loose = Zuerst abnehmen: { $weights }.
instruction-initial-repeat = Rotor anhalten und neu starten. Nichts verändern.
instruction-initial-propeller = Alte dynamische Ausgleichsgewichte abnehmen. Die statischen Ausgleichsgewichte niemals abnehmen.
instruction-initial-with-weights = Die Gewichte eingeben, die am Rotor sind.
instruction-initial = Noch kein Gewicht anbringen.
instruction-slow-roll = Am Rotor nichts verändern. Ihn langsam drehen lassen, sodass die Wegsensoren nur seinen Schlag messen.
instruction-index-with-rotation = Rotor anhalten. Den Rotor ohne zusätzliches Gewicht auf seiner Aufnahme um { $angle } in Drehrichtung verdrehen. Die Tachomarke bleibt an der Aufnahme.
instruction-index-against-rotation = Rotor anhalten. Den Rotor ohne zusätzliches Gewicht auf seiner Aufnahme um { $angle } gegen die Drehrichtung verdrehen. Die Tachomarke bleibt an der Aufnahme.
instruction-calibration-next = Rotor anhalten. Das letzte Gewicht abnehmen und dieses Gewicht genau bei seinem Winkel anbringen.
instruction-calibration-first = Rotor anhalten und dieses Gewicht genau bei seinem Winkel anbringen.
instruction-trial-first = { $count ->
    [one] Rotor anhalten und dieses Testgewicht fest anbringen.
   *[other] Rotor anhalten und diese Testgewichte fest anbringen.
}
instruction-trial-keep-old = { $count ->
    [one] Rotor anhalten. Die alten Gewichte belassen und zusätzlich dieses Testgewicht anbringen.
   *[other] Rotor anhalten. Die alten Gewichte belassen und zusätzlich diese Testgewichte anbringen.
}
instruction-trial-take-off-old = { $count ->
    [one] Rotor anhalten. Die alten Gewichte abnehmen und dieses Testgewicht anbringen.
   *[other] Rotor anhalten. Die alten Gewichte abnehmen und diese Testgewichte anbringen.
}
instruction-trial-take-off-all = { $count ->
    [one] Rotor anhalten. Alle früheren Gewichte abnehmen und dieses Testgewicht anbringen.
   *[other] Rotor anhalten. Alle früheren Gewichte abnehmen und diese Testgewichte anbringen.
}
instruction-trial-take-off-last = { $count ->
    [one] Rotor anhalten. Das letzte Testgewicht abnehmen und dieses Testgewicht anbringen.
   *[other] Rotor anhalten. Die letzten Testgewichte abnehmen und diese Testgewichte anbringen.
}
instruction-trial-keep-correction = { $count ->
    [one] Rotor anhalten. Die Ausgleichsgewichte belassen und zusätzlich dieses Testgewicht anbringen.
   *[other] Rotor anhalten. Die Ausgleichsgewichte belassen und zusätzlich diese Testgewichte anbringen.
}
instruction-trial-after-removal = { $count ->
    [one] Rotor anhalten. Den Rotor wie im letzten Testlauf belassen und dieses Testgewicht anbringen.
   *[other] Rotor anhalten. Den Rotor wie im letzten Testlauf belassen und diese Testgewichte anbringen.
}
instruction-trial-keep-last = { $count ->
    [one] Rotor anhalten. Das letzte Testgewicht belassen und zusätzlich dieses Testgewicht anbringen.
   *[other] Rotor anhalten. Die letzten Testgewichte belassen und zusätzlich diese Testgewichte anbringen.
}
instruction-check-refit = Rotor anhalten. { $refit }. Alles auf festen Sitz prüfen.
instruction-check = Alles auf festen Sitz prüfen.

## A step's main button, where a result is withheld

app-way-out-repeat = { $run } wiederholen
app-way-out-new-trials = Neue Testläufe messen
app-saved-coefficients-dropped = Die gespeicherten Koeffizienten werden nicht mehr verwendet. Falls das ein Versehen war, wählen Sie „{ $undo }“ im Menü „{ $menu }“.
app-way-out-store-offset = Versatz speichern
app-way-out-enter-rotor = Rotordaten eingeben
app-way-out-second-plane = In zwei Ebenen wuchten

## Typed readings

app-typed-needs-amplitude = Amplitude für { $point } eingeben.
app-typed-needs-phase = Phase für { $point } eingeben.

## Live readings

app-reading-needs-mass = Zuerst die Masse des Gewichts eingeben.
app-reading-with-no-unit = { $amplitude } bei { $phase }
app-reading-signal-not-kept = Die Messung ist erfolgt, aber ihr Signal wurde nicht gespeichert
app-spectrum-of-initial-run = Urlauf, { $point }

## Corrections, and the next job

app-runs-full-title = Keine weiteren Läufe möglich
app-runs-full = { $count ->
    [one] Ein Auftrag kann bis zu { $count } Lauf enthalten.
   *[other] Ein Auftrag kann bis zu { $count } Läufe enthalten.
}
app-machine-calibrated = Die Maschine ist kalibriert. Ab jetzt ergibt ein Lauf den Ausgleich.
app-record-fixed = Vermerkt: { $statement }. Der Auftrag wird neu berechnet.
app-history-full-title = Die Historie ist voll
app-history-full = { $count ->
    [one] Ein Profil kann bis zu { $count } Auftrag enthalten. Löschen Sie Aufträge oder beginnen Sie ein neues Profil.
   *[other] Ein Profil kann bis zu { $count } Aufträge enthalten. Löschen Sie Aufträge oder beginnen Sie ein neues Profil.
}
app-overload = Ebene { $plane } trüge insgesamt { $mass }, mehr als ihre Grenze von { $limit }.
app-overload-take-off = Zuerst die Gewichte in dieser Ebene abnehmen.

## The bench view, which has large type and little room

app-bench-compensated = { $run }, kompensiert
app-bench-live = Live
app-bench-awaits-rotor = Warten auf den Rotor
app-bench-settling = Die Messung beginnt gleich. Ist dieses Gewicht noch nicht angebracht, halten Sie den Rotor an.
app-awaits-steady-speed = Warten auf stabile Drehzahl
app-taking-reading = Messung läuft
app-bench-unreliable = Messwert unzuverlässig
app-bench-taken-with-warning = Gemessen, mit Warnung
app-bench-taken = Gemessen
app-bench-calculating = Berechnung…
app-bench-not-final = Der Rotor wurde in späteren Läufen verändert. Dies ist daher nicht das Endergebnis.

## The bench view's weights

app-bench-withheld = Kein Ausgleich angebbar
app-bench-refusal = Ebene { $plane }: { $reason }
app-bench-cannot-fit = Gewichte lassen sich nicht anbringen
app-bench-already-checked = Dieser Kontrolllauf ist bereits erfolgt. Diese Gewichte nicht erneut anbringen.
app-bench-in-tolerance = Der Rotor ist bereits in Toleranz.
app-bench-moved-by-hand = Diese Gewichte wurden von Hand verschoben.
app-bench-needs-mass-back = Dieser Ausgleich gilt nur, wenn die abgetragene Masse wieder ergänzt wird.
app-bench-poor-forecast = { $forecast } Noch keine Gewichte dauerhaft anbringen.
app-bench-nothing-to-fit = Nichts anzubringen
app-bench-plane-radius = Ebene { $plane }, Radius { $radius }
app-bench-plane-trial-radius = Ebene { $plane }, am Radius des Testgewichts
app-bench-plane = Ebene { $plane }
app-bench-count-same-way = Alle Winkel ab der Nullmarke in derselben Richtung zählen.
app-bench-count-clockwise-with = Ab Nullmarke im Uhrzeigersinn zählen, von Ende { $end } gesehen: in Drehrichtung.
app-bench-count-clockwise-against = Ab Nullmarke im Uhrzeigersinn zählen, von Ende { $end } gesehen: gegen die Drehrichtung.
app-bench-count-anticlockwise-with = Ab Nullmarke gegen den Uhrzeigersinn zählen, von Ende { $end } gesehen: in Drehrichtung.
app-bench-count-anticlockwise-against = Ab Nullmarke gegen den Uhrzeigersinn zählen, von Ende { $end } gesehen: gegen die Drehrichtung.

## What hands-free running is doing

app-hands-free-no-source = Der Freihandmodus erfordert ein Live-Signal
app-hands-free-awaits-user = Warten auf Sie
app-hands-free-stop-to-go-on = Für den nächsten Schritt Rotor anhalten
app-hands-free-awaits-stop = Warten auf Stillstand des Rotors
app-hands-free-awaits-start = Warten auf Anlauf des Rotors
app-hands-free-awaits-speed = Warten auf { $rpm } U/min
app-hands-free-awaits-slow-roll = Warten auf Langsamlauf unter { $rpm } U/min

## Whether the live source is ready

app-channel = Kanal { $number }
app-input-has-signal = { $sensor } liefert ein Signal.
app-input-samples-lost = { $count ->
    [one] Abtastwerte gingen { $count }-mal verloren. Nach jedem Verlust beginnt die Messung neu.
   *[other] Abtastwerte gingen { $count }-mal verloren. Nach jedem Verlust beginnt die Messung neu.
}
app-input-no-tach = Noch keine stabilen Tachoimpulse. Rotor laufen lassen, Ausrichtung und Kanal des Drehzahlgebers prüfen.
app-input-no-line = Das Spektrum hat noch keine klare Linie nahe der Wuchtdrehzahl. Rotor mit dieser Drehzahl laufen lassen.
app-input-tach-speed = Der Drehzahlgeber misst { $rpm } U/min.
app-input-line-speed = Der 1x-Anteil liegt bei { $rpm } U/min.
app-input-tach-off-speed = Der Drehzahlgeber misst { $rpm } U/min, die Wuchtdrehzahl ist aber { $balancing_rpm } U/min.
app-input-line-off-speed = Der 1x-Anteil liegt bei { $rpm } U/min, die Wuchtdrehzahl ist aber { $balancing_rpm } U/min.
app-input-no-source = Keine Quelle verbunden.
app-input-connecting = Verbindung zur Quelle wird aufgebaut…
app-input-failed = { $cause } Heavyspot versucht jede Sekunde, sich neu zu verbinden.
app-input-one-channel = Die Quelle hat einen Kanal, eine Messung erfordert aber einen Schwingungs- und einen Tachokanal. Wenn Sie keinen Drehzahlgeber haben, stellen Sie dies unter „Verfahren“ ein.
app-input-too-few-channels = { $count ->
    [one] Die Quelle hat { $count } Kanal. Weisen Sie jedem Sensor einen Kanal zu, ebenso dem Drehzahlgeber, falls vorhanden.
   *[other] Die Quelle hat { $count } Kanäle. Weisen Sie jedem Sensor einen Kanal zu, ebenso dem Drehzahlgeber, falls vorhanden.
}

## Sound cards

app-loop-back-failed = Kanal { $channel } hat den Loopback-Test nicht bestanden. { $flaw } Wiederholen Sie dann den Test.
app-default-input = Der Standardeingang des Systems ist jetzt „{ $input }“. Wählen Sie eine Soundkarte mit ihrem Namen, damit der Auftrag immer diese Karte verwendet.

## The check of the wiring

app-tap-tach = Tacho
app-tap-sensor = Bei stehendem Rotor zweimal im Abstand einer Sekunde leicht auf den Sensor „{ $sensor }“ klopfen.
app-tap-turn-rotor = Antrieb freischalten (von der Energie trennen). Rotor von Hand drehen, sodass die Marke zweimal am Drehzahlgeber vorbeiläuft.
app-tap-parts-missing = Kabel und Stromversorgung jedes nicht erkannten Teils sowie die Ausrichtung des Drehzahlgebers prüfen. Dann neu beginnen.
app-tap-other-wiring = Alle Teile funktionieren, aber die Kabel passen nicht zu den Kanaleinstellungen.
app-tap-all-well = Alle Teile funktionieren und liegen am richtigen Kanal.
app-tap-heard-once = Kanal { $channel } hat reagiert. Einmal wiederholen.
app-tap-heard-alike = Die Kanäle { $first } und { $second } haben gleich stark reagiert. Nur ein Teil berühren, und leichter.
app-tap-heard-taken = Kanal { $channel } hat reagiert, wurde aber schon für „{ $sensor }“ erkannt. Falls Sie auf einen anderen Sensor geklopft haben, funktioniert einer der beiden nicht.

## Readings from recordings

app-recording-needs-tach = Keine Spalte hat die Rolle „Tacho“. Wählen Sie eine Spalte oder richten Sie den Auftrag ohne Drehzahlgeber ein.
app-recording-needs-vibration = Eine Messung erfordert einen Schwingungskanal.
app-recording-channel-twice = Jeder Kanal kann nur eine Rolle haben.
app-recording-no-reading = Die Aufzeichnung ergab keinen Messwert

## Active balancing

app-active-needs-live-source = Eine Aufzeichnung reagiert nicht auf das Verstellen der Massen. Wählen Sie eine Live-Quelle.
app-active-needs-tach = Aktives Wuchten erfordert einen Drehzahlgeber.
app-active-needs-directions = Geben Sie unter „Rotor“ die Drehrichtung und die Zählrichtung ein.
app-active-needs-settings = Geben Sie das Totband, die Anzahl der Positionen und beide Winkel ein.
app-active-ended-by-edit = Das aktive Wuchten wurde beendet, weil der Rotor oder der Messaufbau geändert wurde.
app-active-ended-by-job = Das aktive Wuchten wurde beendet, weil der Auftrag die Signalquelle braucht.
app-active-last-reading = 1x zuletzt
app-active-masses = Massen
app-active-capacity = Genutzte Kapazität
app-active-moves = Verstellt
app-active-dead-band = Totband
app-active-mass = Masse { $number }
app-active-history = 1x-Verlauf. Ein Punkt markiert eine Verstellung
app-active-leave-mass = Masse { $number } bei { $angle } belassen.
app-active-move-mass = Masse { $number } von { $old_angle } auf { $new_angle } verstellen.
app-active-no-signal = Kein klarer 1x-Anteil über dem Rauschen. Prüfen Sie, ob der Sensor angeschlossen ist.
app-active-other-sensor-worse = Die Schwingung an { $sensor } ist von { $first } auf { $last } { $unit } gestiegen. Ein Wuchtkopf gleicht nur eine Ebene aus.
app-active-influence = Beide Massen zusammen können etwa { $amplitude } { $unit } aufheben.

## The analyser's diagrams

app-peaks-line = Linie
app-orders-axis = Ordnungen
app-orders-title = { $sensor }: Ordnungsspektrum
app-envelope-unit = { $unit } Spitze
app-envelope-decibels = dB re 1 { $unit }
app-envelope-band-start = Von
app-envelope-band-end = Bis
app-envelope-title = { $sensor }: Hüllkurvenspektrum
app-envelope-band-title = Band: { $lowest } bis { $highest } Hz
app-cepstrum-axis = Quefrenz, ms
app-cepstrum-one-turn = 1 Umdrehung
app-cepstrum-spacing = Linienabstand { $hertz } Hz
app-cepstrum-title = { $sensor }: Cepstrum
app-orbit-tach = Tacho
app-orbit-title = X: { $horizontal }. Y: { $vertical }
app-orbit-filtered-title = Nur 1x
app-trend-spectra-title = Spektren, im Wurzelmaßstab
app-unit-input-level = Eingangspegel
app-waterfall-title = { $sensor }: höchste Linie { $amplitude } { $unit }
app-waterfall-time-label = Sekunden
app-waterfall-time-unit = Sekunden

## Run-ups and trends

app-run-up-failed = Der Hochlauf ergab kein Ergebnis
app-run-up-too-narrow = Die gemessene Drehzahl hat sich zu wenig geändert. Prüfen Sie den Tachokanal und fahren Sie den Rotor über einen weiten Drehzahlbereich hoch oder herunter.
app-trend-other-sensors = Die Sensoren oder die Kalibrierung der Quelle sind nicht dieselben wie zu Beginn des Trends.
app-trend-stop-to-open = Ein Trend wird aufgezeichnet. Beenden Sie zuerst die Aufzeichnung.
app-trend-damaged = Ausgelassene beschädigte Datensätze: { $count }.

## The bump test

app-bump-clipped = Der letzte Anschlag war übersteuert, daher wurde nur das Signal nach der Übersteuerung verwendet. Leichter anschlagen.
app-bump-double-hit = Der letzte Anschlag war ein Doppelschlag, daher wurde nur der Signalteil ohne Anschlag verwendet.
app-bump-level-axis = % der Spitze
app-bump-last-blow = Letzter Anschlag
app-bump-needs-sensor = Wählen Sie unter „Sensoren“ einen Kanal für einen Sensor.
app-bump-too-few-blows = Es wurden weniger als zwei gute Anschläge gefunden. Ein Anschlag muss viermal so groß sein wie die Schwingung davor.
app-bump-no-agreement = Die Anschläge haben keine gemeinsame Eigenfrequenz. Jedes Mal dieselbe Stelle in derselben Richtung anschlagen.
app-bump-failed = Der Anschlagtest ergab kein Ergebnis

## The tools' tables and live readings

app-tool-new-surface = Fläche { $number }
app-tool-needs-phases = Live-Messungen erfordern einen Drehzahlgeber, eine einzige Drehzahl und einen Eingang je Sensor.
app-tool-needs-coefficients = Live-Messungen erfordern die Einflusskoeffizienten dieses Rotors. Führen Sie zuerst unter „Wuchten“ die Testläufe durch.
app-tool-too-many-planes = Diese Werkzeuge arbeiten mit einer oder zwei Ebenen.
app-tool-other-speed = Der Rotor lief mit { $rpm } U/min, die Koeffizienten gelten aber für { $coefficients_rpm } U/min.
app-tool-other-instrument = Die Koeffizienten wurden mit einem anderen Messgerät gemessen.
app-tool-other-virtual-rotor = Die Koeffizienten wurden mit einer anderen Rotorart gemessen (einmal echt, einmal virtuell).
app-tool-other-device = Die Koeffizienten wurden mit einem anderen Gerät gemessen.
app-tool-other-channel = Die Koeffizienten wurden mit einem anderen Kanal gemessen.
app-tool-other-tach-edge = Die Koeffizienten wurden mit einer anderen Tachoflanke gemessen.
app-tool-other-tach-pulses = Die Koeffizienten wurden mit einer anderen Anzahl von Tachoimpulsen gemessen.
app-tool-other-calibration = Die Koeffizienten wurden mit einer anderen Kalibrierung gemessen.
app-tool-channel-missing = Der Kanal eines Sensors fehlt.
app-tool-no-reading = Die Messung ist nicht erfolgt
app-tool-table-taken = Die Tabelle ersetzt die Messwerte dieses Werkzeugs. „Rückgängig“ stellt die alten Messwerte wieder her.
app-tool-paste-refused = Der eingefügte Text ist keine Tabelle für dieses Werkzeug

## Exercises

app-new-exercise-title = Meine Übung

## The titles of the dialogs that ask for a file

app-choose-open = Profil, Tabelle, Aufzeichnung oder Trend öffnen
app-choose-save = Profil speichern
app-choose-replay = Aufzeichnung abspielen
app-choose-reading = Messwert aus einer Aufzeichnung ermitteln
app-choose-record = In eine WAV-Datei aufzeichnen
app-choose-export-runs = Läufe exportieren (csv, xlsx oder ods)
app-choose-export-spectrum = Spektrum exportieren
app-choose-import = Messwerttabelle importieren
app-choose-trend = Trend in einer neuen Datei starten
app-choose-report = Protokoll speichern
app-choose-photograph = Foto hinzufügen (JPEG oder PNG)
app-choose-logo = Firmenlogo wählen (JPEG oder PNG)
app-choose-calibration = Kalibrierung aus anderem Profil importieren
app-choose-edit-exercise = Übung zum Bearbeiten öffnen
app-choose-save-exercise = Übung speichern
app-choose-sketch = Sketch des Heavyspot-Kits speichern
app-choose-picture = Bild speichern

## Opening files. The texts named app-busy are shown while the user waits

app-not-opened = Die Datei wurde nicht geöffnet
app-busy-opening = Öffnen
app-trend-running-title = Ein Trend wird aufgezeichnet
app-trend-running = Beenden Sie zuerst die Aufzeichnung. Alle bisherigen Datensätze sind gespeichert.
app-no-calibration-in-file = Dieses Profil enthält keine Kalibrierung einer kraftmessenden Maschine für diese Anzahl von Sensoren und Ebenen.

## Tables of runs

app-table-first-sensor = Sensor 1
app-table-summary = Läufe: { $runs }. Ebenen: { $planes }.
app-table-paste-refused = Der eingefügte Text ist keine Lauftabelle
app-table-pasted-recordings = Die Tabelle nennt Aufzeichnungen, die über den Ordner der Tabelle gefunden werden. Öffnen Sie stattdessen die Tabellendatei.
app-table-not-pasted = Die Tabelle wurde nicht eingefügt
app-table-pasted-job-name = Eingefügte Läufe
app-busy-saving-layout = Tabellenaufbau wird gespeichert
app-table-layout-not-kept = Der Tabellenaufbau wurde nicht gespeichert. { $error }
app-table-needs-job = Die Tabelle nennt Aufzeichnungen. Beginnen oder öffnen Sie einen Auftrag, legen Sie unter „Sensoren“ die Rolle jedes Kanals fest und öffnen Sie die Tabelle erneut.
app-table-taken = Die Läufe der Tabelle ersetzen die Läufe dieses Auftrags. Für ihre Winkel gilt die Zählrichtung dieses Rotors. „Rückgängig“ stellt die alten Läufe wieder her.

## Saving files

app-not-saved = Die Datei wurde nicht gespeichert
app-file-name-runs = { $job } Läufe
app-file-name-spectrum = { $job } Spektrum
app-file-name-report = { $job } Protokoll
app-file-name-exercise = { $exercise } Übung
app-busy-finding-file = Datei wird gesucht
app-report-saved = Das Protokoll wurde gespeichert
app-busy-opening-report = Protokoll wird geöffnet
app-no-viewer-title = Kein PDF-Betrachter ließ sich starten
app-no-viewer = Öffnen Sie diese Datei in Ihrem eigenen Betrachter: { $path }
app-no-spectrum = Es gibt noch kein Spektrum.
app-busy-saving = Speichern
app-saved = Gespeichert: { $path }.

## Photographs and the letterhead

app-photograph-not-added = Das Foto wurde nicht hinzugefügt
app-photograph-needs-job = Ein Foto gehört zu einem Auftrag. Beginnen oder öffnen Sie zuerst einen Auftrag.
app-busy-reading-photograph = Foto wird gelesen
app-photograph-added = Foto { $number } wurde dem Protokoll hinzugefügt.
app-busy-reading-logo = Logo wird gelesen
app-logo-not-changed = Das Logo wurde nicht geändert
app-busy-saving-letterhead = Briefkopf wird gespeichert
app-letterhead-not-kept = Der Briefkopf wurde nicht gespeichert. { $error }
app-photographs-too-many = { $count ->
    [one] Ein Auftrag kann bis zu { $count } Foto enthalten. Entfernen Sie zuerst eines.
   *[other] Ein Auftrag kann bis zu { $count } Fotos enthalten. Entfernen Sie zuerst eines.
}
app-photographs-too-large = Ein Profil kann samt Historie bis zu { $megabytes } MB an Fotos enthalten. Entfernen Sie die Fotos früherer Aufträge im Schritt „Protokoll“ unter „Koeffizienten und Historie“.

## The copy of unsaved work

app-autosave-failed = Ungespeicherte Arbeit wird nicht gesichert. Speichern Sie daher oft. { $error }
app-recover-job = { $count ->
    [one] Der Auftrag { $job }, mit { $count } Lauf
   *[other] Der Auftrag { $job }, mit { $count } Läufen
}
app-recover-exercise = Die Übung { $exercise }
app-busy-deleting = Löschen
app-recover-not-deleted = Die Sicherung wurde nicht gelöscht
app-recover-more = Es gibt weitere ungespeicherte Arbeit. Starten Sie Heavyspot erneut, um sie wiederherzustellen.

## Other notices and failures

app-task-panicked = Ein Fehler in Heavyspot hat den Vorgang „{ $task }“ abgebrochen. Der Auftrag ist unverändert. Speichern Sie ihn jetzt. Einzelheiten finden Sie im Menü „Hilfe“ unter „Log anzeigen“.
app-task-panicked-title = Ein Vorgang wurde nicht abgeschlossen
app-recorded = Aufgezeichnet: { $path }.
app-recording-stopped = Aufzeichnung abgebrochen
app-stale-runs-removed = Läufe, die nicht mehr zum Auftrag passen, wurden gelöscht. „Rückgängig“ stellt sie wieder her.
app-stale-runs-filed = Der Rotor wurde nach seinem Urlauf geändert, daher ist ein neuer Urlauf nötig. Der bisherige Auftrag steht in der Historie.
app-busy-saving-preferences = Einstellungen speichern
app-preferences-not-kept = Die Einstellungen wurden nicht gespeichert. { $error }
app-task-not-begun = Der Vorgang ließ sich nicht starten
app-no-settings-folder = Dieses System hat keinen Ordner für Einstellungen.
app-busy-opening-log = Log wird geöffnet
app-no-log = Es gibt kein Log
