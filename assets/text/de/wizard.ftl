## The bench view

wizard-bench-to-wizard = Assistent
wizard-bench-hands-free = Freihand
wizard-bench-hands-free-needs-source = Der Freihandmodus erfordert eine Live-Quelle.

## Buttons and notes of several steps

wizard-common-back-to-job = Zurück zum Auftrag
wizard-common-enter-first = Zum Fortfahren eingeben: { $fields }.
wizard-common-finish-first = Zuerst diesen Schritt abschließen: { $step }.
wizard-common-next = Weiter: { $step }
wizard-common-confirm-note = Wenn Sie ein Problem finden, wiederholen Sie den Lauf. Ihre Bestätigung erscheint im Protokoll.
wizard-common-also-in = Dieselbe Warnung gilt für: { $runs }.
wizard-common-practice-note = Diese Werte stammen vom virtuellen Rotor, nicht von einem echten Rotor.

## Fitting the correction

wizard-correct-trim-title = Rotor trimmen
wizard-correct-title = Ausgleich ausführen
wizard-correct-withheld = Noch kann kein Ausgleich angegeben werden.
wizard-correct-combine = Zusammenfassen
wizard-correct-take-off = Abnehmen
wizard-correct-leave-on = Belassen
wizard-correct-trial-weights = Testgewichte
wizard-correct-earlier-weights = Frühere Gewichte
wizard-correct-put-back = Dieser Ausgleich gilt nur, wenn die abgetragene Masse wieder ergänzt wird.
wizard-correct-reset = Zurück zu den berechneten Gewichten
wizard-correct-check-done = Dieser Kontrolllauf ist bereits erfolgt. Seine Gewichte stehen in der Tabelle.
wizard-plane = Ebene { $plane }
wizard-correct-plane-dropped = ist ungenutzt
wizard-correct-use-plane = Ebene nutzen
wizard-correct-use-plane-name = Ebene { $plane } nutzen
wizard-correct-add = Zugeben
wizard-correct-remove = Abtragen
wizard-correct-fitting = Optionen…
wizard-correct-fitting-name = Ausgleichsart der Ebene { $plane }
wizard-correct-fitting-hint = Ausgleichsart: Bohrungen, Schaufeln, Vorratsgewichte, Abbohren
wizard-correct-nothing = Nichts anzubringen
wizard-correct-static-part = Gleicht die statische Unwucht aus.
wizard-correct-couple-part = Eine Hälfte des Momentenausgleichs.
wizard-correct-uncertainty = Unsicherheit ±{ $mass }.
wizard-correct-placing-leaves = Mit Ihren Positionen bleibt eine Unwucht von { $mass }.
wizard-correct-rounding-leaves = Durch Rundung bleibt eine Unwucht von { $mass }.
wizard-correct-heavier-trials = Schwerere Testgewichte würden die Reduzierung verbessern. Noch keine Gewichte dauerhaft anbringen.
wizard-correct-forecast-residual = Erwartete Restschwingung an { $point }: { $amount }.
wizard-correct-forecast-reading = Erwarteter Messwert an { $point }: { $amount }.
wizard-influence-coefficients = Einflusskoeffizienten
wizard-correct-coefficients-of-point = { $point }, in { $unit }
wizard-correct-smallest = Kleinste gleich wirksame Gewichte verwenden
wizard-correct-solving = Die Gewichte werden berechnet.
wizard-correct-no-weights = Noch sind keine Gewichte anzubringen.
wizard-correct-fitted = Gewichte sind angebracht
wizard-correct-stand-skipped = Das statische Wuchten wurde übersprungen. Es würde eine große Unwucht weitgehend beseitigen.
wizard-correct-change-fitting = Ausgleichsart ändern…
wizard-correct-fit-nearest = So viel wie möglich anbringen

## An exercise's visits and debrief

wizard-exercise-visit = Maschine prüfen…
wizard-exercise-visit-note = Prüfen Sie nur, worauf die Signale hindeuten. Die Auswertung zählt unnötige Prüfungen.
wizard-exercise-debrief = Auswertung
wizard-exercise-debrief-intro = Die Auswertung beendet die Übung und vergleicht Ihre Arbeit mit der verborgenen Unwucht und den verborgenen Fehlern. Für einen weiteren Versuch gehen Sie vorher zurück.
wizard-exercise-proved = Der Rotor ist in Toleranz, und Ihr Kontrolllauf hat es nachgewiesen.
wizard-exercise-unproved = Der Rotor ist in Toleranz, aber kein Kontrolllauf hat es nachgewiesen.
wizard-exercise-false-pass = Ihr Kontrolllauf war bestanden, aber der Rotor ist außer Toleranz: Die Gewichte verdecken einen Fehler.
wizard-exercise-failed = Der Rotor ist außer Toleranz.
wizard-exercise-reduction = Allein nach den Messwerten betrug die Reduzierung { $ratio }:1.
wizard-exercise-faults = Verborgene Fehler
wizard-exercise-no-faults = Keine: Die Maschine war fehlerfrei.
wizard-exercise-fault-remains = { $fault }: noch vorhanden.
wizard-exercise-fault-cured = { $fault }: behoben.
wizard-exercise-fault-sign = Symptom: { $sign }
wizard-exercise-needless-visits = Unnötige Prüfungen: { $count }.
wizard-exercise-reveal = Lösung zeigen
wizard-exercise-back = Zurück zum Training
wizard-exercise-again = Neuer Versuch
wizard-exercise-picture-title = Auswertung: { $exercise }

## What a run offers besides its reading

wizard-extras-roughness = { $velocity } in/s: { $rating }
wizard-extras-turned-by = Verdreht um
wizard-extras-seat = Dort montieren und neu beginnen
wizard-extras-use-saved = Gespeicherte
wizard-extras-recalibrate = Neu kalibrieren
wizard-extras-new-trials = Neue Testläufe
wizard-extras-coefficients = Koeffizienten
wizard-extras-repeats = { $point }: Der wiederholte Messwert weicht um { $percent } % ab.
wizard-extras-calibrate-angle = Winkel kalibrieren
wizard-extras-calibrate-angle-note = Nötig, wenn sich der Drehzahlgeber oder seine Marke seit dem Speichern der Koeffizienten verschoben haben könnte.
wizard-extras-repeat = Lauf wiederholen
wizard-extras-repeat-note = Optional. Prüft die Wiederholbarkeit. Gute Wiederholbarkeit ergibt kleinere Unsicherheiten.
wizard-extras-retry-heavier = Erneut mit { $mass }
wizard-extras-retry-other = Erneut mit anderem Gewicht
wizard-extras-left-on-note = Dieses Gewicht blieb für den nächsten Lauf am Rotor. Eine Änderung unten ändert daher auch den Eintrag jenes Laufs.
wizard-extras-tach-offset = Tachoversatz { $degrees }°
wizard-extras-tach-offset-note = Die zusätzliche Phasennacheilung seit dem Speichern der Koeffizienten. Bisher gespeicherter Versatz: { $degrees }°.
wizard-extras-other-plane = In der anderen Ebene prüfen
wizard-extras-other-plane-note = Ein verschobener Drehzahlgeber ergibt in beiden Ebenen denselben Versatz.

## Choosing the method

wizard-method-site = Wo wird der Rotor ausgewuchtet?
wizard-method-in-place = Vor Ort
wizard-method-hard-bearing = Auf kraftmessender Maschine
wizard-method-propeller = Flugzeugpropeller
wizard-method-in-place-note = In den eigenen Lagern oder auf einer wegmessenden Maschine.
wizard-method-hard-bearing-note = Die Maschine wird einmal kalibriert. Danach ergeben die Rotormaße und ein Lauf den Ausgleich in beiden Ebenen.
wizard-method-propeller-note = Der Propeller wird zuerst auf einem Wuchtbock ausgewuchtet, dann am Motor.
wizard-method-tach = Gibt es einen Drehzahlgeber?
wizard-method-tach-yes = Ja
wizard-method-tach-no = Nein: nur Amplituden
wizard-method-tach-yes-note = Ein Sensor, der eine Marke auf der Welle erfasst, oder ein Messgerät, das die Phase anzeigt.
wizard-method-tach-no-note = Jede Ebene erfordert dann drei Testläufe. Ein Kontrolllauf zeigt den Betrag der Restunwucht, aber nicht ihren Winkel.
wizard-method-steadiness = Wie gut ist die Wiederholbarkeit von Lauf zu Lauf?
wizard-method-speed-count = Bei wie vielen Drehzahlen muss der Rotor ruhig laufen?
wizard-method-one-speed = Eine
wizard-method-several-speeds = Mehrere
wizard-method-one-speed-note = Eine Drehzahl genügt für einen starren Rotor, der unter etwa 70 % seiner ersten kritischen Drehzahl läuft.
wizard-method-more = Weitere Optionen
wizard-method-balancing-machine = Auswuchtmaschine
wizard-method-sound-machine = Vor Ort, guter Zustand
wizard-method-rough-machine = Schlechter Zustand
wizard-method-balancing-machine-note = Auf etwa 1 % wiederholbar. Wiederholte Läufe und Kontrollläufe präzisieren diesen Wert.
wizard-method-sound-machine-note = Auf etwa 3 % wiederholbar. Wiederholte Läufe und Kontrollläufe präzisieren diesen Wert.
wizard-method-rough-machine-note = Auf etwa 6 % wiederholbar: Die Maschine ist verschlissen, heiß oder steht auf schwachem Fundament.
wizard-method-speeds = Drehzahlen
wizard-method-speed = Drehzahl { $number }
wizard-method-add-speed = Neue Drehzahl
wizard-method-remove-speed = Letzte löschen
wizard-method-vibration-limit = Schwinggrenzwert
wizard-method-critical-speeds = Die kritischen Drehzahlen des virtuellen Rotors sind { $first } und { $second } U/min. Wuchten Sie jeweils etwas darunter.
wizard-method-static-couple = Statische und Momentenunwucht getrennt ausgleichen, die statische in einer dritten Ebene
wizard-method-needs-tach = Testgewichtssätze, Langsamlauf und Umschlagwuchten erfordern einen Drehzahlgeber.
wizard-method-indexing = Umschlagwuchten
wizard-method-indexing-none = Nein
wizard-method-indexing-mandrel = Auf Dorn
wizard-method-indexing-coupling = An Kupplung
wizard-method-bolt-count = { $count ->
    [one] { $count } Schraube
   *[other] { $count } Schrauben
}
wizard-method-bolts = Schrauben
wizard-method-slow-roll = Schlag aus Langsamlauf abziehen (Wegsensoren)
wizard-method-trials = Testgewichte
wizard-method-trials-each-plane = Ebene für Ebene
wizard-method-trials-pairs = Paare: statisch und Moment
wizard-method-trials-modal = Modale Sätze
wizard-method-modes-note = Die Auslenkung jeder Eigenform in den Ebenen 1, 2 usw., in beliebigem Maßstab. Die Vorgaben gelten für eine gleichförmige Welle.
wizard-method-mode = Form { $mode }
wizard-method-mode-at-plane = Eigenform { $mode } in Ebene { $plane }
wizard-method-add-mode = Neue Eigenform
wizard-method-remove-mode = Letzte Form löschen
wizard-method-title = Verfahren wählen
wizard-method-intro = Meist ist hier nichts zu ändern. Die Ebenen werden unter „Rotor“ festgelegt.
wizard-method-run-count = { $count ->
    [one] { $count } Lauf, einschließlich Kontrolllauf.
   *[other] { $count } Läufe, einschließlich Kontrolllauf.
}
wizard-method-calibrated = Die Maschine ist kalibriert.
wizard-method-uncalibrated = Die Maschine ist noch nicht kalibriert. Sie wird mit dem ersten Rotor und einem bekannten Gewicht in jeder Ebene kalibriert.
wizard-method-import-calibration = Kalibrierung aus anderem Profil importieren…

## The steps

wizard-step-rotor-title = Rotordaten eingeben
wizard-step-sensors-title = Sensoren anschließen
wizard-step-button-name = Schritt: { $title }

## Paging through planes and points

wizard-page-previous = Vorige Seite
wizard-page-next = Nächste Seite

## The choice of picture

wizard-picture-vibration = Schwingung
wizard-picture-circles = Kreise
wizard-picture-points = Stellen
wizard-picture-unbalance = Unwucht
wizard-picture-errors = Fehler
wizard-picture-positions = Gewichtspositionen
wizard-picture-comparison = Vergleich
wizard-picture-seen-from = Von
wizard-picture-end-a = Ende A
wizard-picture-end-b = Ende B
wizard-picture-static-couple = Statisch, Moment
wizard-picture-explain = Erklären
wizard-picture-explain-hint = Zeigt Schritt für Schritt, wie diese Gewichte aus den Messwerten berechnet werden
wizard-picture-explain-disabled = Es gibt keinen Ausgleich zu erklären.

## The polar plots

wizard-plot-trial-effect = Testwirkung
wizard-plot-predicted = Prognose
wizard-plot-limit = Grenzwert
wizard-plot-unit-at-radius = { $symbol } bei { $radius }
wizard-plot-unit-at-trial-radius = { $symbol } am Testradius
wizard-plot-unit-removed-at-radius = { $symbol } Abtrag bei { $radius }
wizard-plot-unit-removed-at-trial-radius = { $symbol } Abtrag am Testradius
wizard-plot-tolerance = Zulässig
wizard-plot-heavy-spot = Schwere Stelle
wizard-plot-correction = Ausgleich
wizard-plot-unbalance-at-angle = { $amount } bei { $angle }
wizard-plot-residual = Restunwucht
wizard-plot-entered = Gewicht (Eingabe)
wizard-plot-measured = Gemessene Wirkung
wizard-plot-count-as-trials = Ab der Nullmarke in derselben Richtung zählen wie bei den Testgewichten.
wizard-plot-clockwise-with = Ab Nullmarke ▼ im Uhrzeigersinn zählen, in Drehrichtung.
wizard-plot-clockwise-against = Ab Nullmarke ▼ im Uhrzeigersinn zählen, gegen die Drehrichtung.
wizard-plot-anticlockwise-with = Ab Nullmarke ▼ gegen den Uhrzeigersinn zählen, in Drehrichtung.
wizard-plot-anticlockwise-against = Ab Nullmarke ▼ gegen den Uhrzeigersinn zählen, gegen die Drehrichtung.
wizard-plot-drag = Ziehen Sie ein Gewicht, um eine andere Position zu probieren.
wizard-plot-zoom-out = Alles zeigen
wizard-plot-zoom-out-hint = Alle Vektoren vollständig zeigen
wizard-plot-zoom-in = Vergrößern
wizard-plot-zoom-in-hint = Auf Restunwucht und zulässige Restunwucht vergrößern

## The production screen

wizard-production-open = Serie
wizard-production-back = ‹ Assistent
wizard-production-rotor = Rotor { $number }
wizard-serial-number = Seriennummer
wizard-production-next-rotor = Nächster Rotor
wizard-production-check-unreliable = Dieser Kontrolllauf ist nicht zuverlässig. Lauf wiederholen.
wizard-production-trim = Neu ausgleichen
wizard-production-set-aside = Aussortieren, nächsten Rotor nehmen
wizard-production-measuring = Messung läuft
wizard-production-measured = Gemessen
wizard-production-awaiting-rotor = Nächster Rotor
wizard-production-awaiting-check = Kontrolllauf
wizard-production-speed = { $rpm } U/min
wizard-production-pass = IO
wizard-production-fail = NIO
wizard-production-residual = { $place }: Rest { $residual } { $unit }, zulässig { $permissible }
wizard-production-passed-as-found = Der Rotor ist bereits in Toleranz und braucht kein Gewicht.

## Quick balance

wizard-quick-planes = Wie viele Ausgleichsebenen?
wizard-quick-direction = Welche Richtungen, von Ende A gesehen?
wizard-quick-direction-note = Ende A ist das Ende, an dem Sie stehen. Schaufeln werden in Zählrichtung nummeriert.
wizard-quick-source = Woher kommen die Messwerte?
wizard-quick-single-plane = Eine Ebene
wizard-quick-two-plane = Zwei Ebenen
wizard-quick-planes-note = Eine Ebene genügt für einen schmalen Rotor, etwa für die meisten Ventilatoren. Ein langer Rotor braucht zwei Ebenen.
wizard-quick-no-tach = Kein Drehzahlgeber: nur Amplituden
wizard-quick-speed = Wuchtdrehzahl
wizard-quick-title = Schnellwuchten
wizard-quick-intro = Beantworten Sie diese Fragen. Masse, Maße und Radius sind nicht nötig.
wizard-quick-optional-steps = Optional
wizard-quick-blades = Schaufeln
wizard-quick-blades-name = Anzahl der Schaufeln
wizard-quick-radius = Radius
wizard-quick-radius-name = Testradius
wizard-quick-plane-note = Beide Felder sind optional. Schaufel 1 liegt bei 0°.
wizard-quick-more = Mehr…
wizard-quick-more-name = Mehr Ausgleichsarten

## A run's step

wizard-run-calibration-title = Winkel kalibrieren
wizard-run-unreliable = Dieser Messwert ist nicht zuverlässig. Rotor anhalten und die Ursache suchen.
wizard-run-taken = Die Messung ist abgeschlossen. Rotor anhalten.
wizard-run-zones = Zonen nach { $class }.
wizard-run-initial-weights = Der Rotor trägt bereits bekannte Gewichte
wizard-run-taken-off = Abgenommen
wizard-run-left-on = Belassen
wizard-run-earlier-weights = Gewichte aus { $run }
wizard-run-check-weights-note = Falls Sie andere Gewichte angebracht haben, geben Sie ein, was wirklich am Rotor ist. Für kein Gewicht geben Sie 0 ein.
wizard-run-suggested-mass = Vorschlag: { $mass }.
wizard-run-no-suggested-mass = Um eine sichere Masse vorgeschlagen zu bekommen, geben Sie die Rotormasse, den Radius dieser Ebene und die Drehzahl ein.
wizard-run-unit-lag = { $unit }, Phase nacheilend
wizard-run-unit-lead = { $unit }, Phase voreilend
wizard-run-readings = Messwerte
wizard-run-amplitude-name = { $name }, Amplitude
wizard-run-at-phase = bei
wizard-run-phase-name = { $name }, Phase
wizard-run-speed = Drehzahl
wizard-run-edited = Ein Messwert dieses Laufs wurde von Hand geändert.
wizard-run-analyse-again = Gespeichertes Signal neu analysieren

## Taking a reading

wizard-read-use-typed = Messwerte übernehmen
wizard-read-store-offset = Versatz speichern
wizard-read-calibration-fault = Mit den Kalibrierläufen gibt es ein Problem. Siehe Warnung.
wizard-read-store-calibration = Kalibrierung speichern
wizard-read-choose-recording = Aufzeichnung wählen
wizard-read-again = Erneut messen
wizard-read-type = Werte eingeben
wizard-read-stop-typing = Eingabe beenden
wizard-read-from-recording = Aus Aufzeichnung…
wizard-read-point = { $point } messen
wizard-read-at-speed = Bei { $rpm } U/min messen
wizard-read-take = Messen
wizard-read-no-tach = Warten auf den Rotor
wizard-read-settling = Warten auf stabile Drehzahl
wizard-read-averaging = Mittelung
wizard-read-cancel = Abbrechen
wizard-read-accept = Übernehmen

## The Report step

wizard-report-title = Protokoll
wizard-solving = Berechnung…
wizard-report-unchecked = Keine Kontrolle
wizard-report-next-job = Folgeauftrag
wizard-report-next-job-note = Dieser Auftrag kommt in die Historie. Mit gespeicherten Koeffizienten braucht der nächste Auftrag einen Lauf und kein Testgewicht.
wizard-report-next-job-note-no-phase = Dieser Auftrag kommt in die Historie.
wizard-report-next-rotor = Nächster Rotor dieses Typs
wizard-report-same-rotor = Diesen Rotor erneut
wizard-report-last-serial = Der vorige Auftrag hatte die Seriennummer { $serial }.
wizard-report-finish-exercise = Beenden Sie zuerst die Übung.
wizard-report-needs-reading = Messen Sie zuerst den Urlauf.
wizard-report-save-pdf = Protokoll als PDF speichern
wizard-report-save-job = Auftrag speichern
wizard-report-coefficients-and-history = Koeffizienten und Historie
wizard-report-history = Historie
wizard-report-pages = Seiten

## Saved coefficients

wizard-coefficients-truncated = Hier stehen nur die ersten Koeffizienten. Das Protokoll enthält alle.
wizard-coefficients-none = Noch sind keine Koeffizienten gespeichert. Sie werden beim Start des nächsten Auftrags gespeichert.
wizard-coefficients-mismatch = Die gespeicherten Koeffizienten gelten für andere Ebenen oder Sensoren und sind nicht verwendbar.
wizard-coefficients-date = Gespeichert aus dem Auftrag vom { $date }.
wizard-coefficients-undated = Gespeichert aus einem früheren Auftrag.
wizard-coefficients-serial = Seriennummer: { $serial }.
wizard-coefficients-speed = Drehzahl: { $rpm } U/min.
wizard-coefficients-tach-offset = Tachoversatz { $degrees }°.
wizard-coefficients-save = Aus Auftrag speichern
wizard-coefficients-forget = Koeffizienten löschen

## The report's fields

wizard-record-job = Auftrag
wizard-record-details = Details
wizard-record-photographs = Fotos
wizard-record-shop = Firma
wizard-record-customer = Kunde
wizard-record-site = Standort
wizard-record-machine = Maschine
wizard-record-order = Auftragsnummer
wizard-record-date = Datum
wizard-record-operator = Bediener
wizard-record-empty-note = Leere Felder erscheinen nicht im Protokoll.
wizard-record-instrument = Messgerät
wizard-record-sensors = Sensoren
wizard-record-notes = Notizen
wizard-record-add-photograph = Foto hinzufügen…
wizard-record-photographs-full = { $count ->
    [one] Ein Auftrag kann bis zu { $count } Foto enthalten
   *[other] Ein Auftrag kann bis zu { $count } Fotos enthalten
}
wizard-record-photographs-note = Oder ziehen Sie JPEG- oder PNG-Dateien in das Fenster. Fotos erscheinen am Ende des Protokolls.
wizard-record-remove-photograph = Entfernen
wizard-record-remove-photograph-name = Foto { $number } entfernen
wizard-record-caption = Bildtext { $number }
wizard-record-shop-name = Firmenname
wizard-record-address = Anschrift
wizard-record-logo = Logo
wizard-record-remove-logo = Logo entfernen
wizard-record-choose-logo = Logo wählen…
wizard-record-paper-letter = Letter
wizard-record-paper = Papier
wizard-record-shop-note = Diese Angaben werden auf diesem Computer gespeichert und für jedes Protokoll verwendet.

## Earlier jobs

wizard-history-change = 1x-Änderung
wizard-history-verdict = Bewertung
wizard-history-empty = Hier erscheinen frühere Aufträge zu diesem Rotortyp.
wizard-history-remove-photographs = Fotos dieser Aufträge entfernen
wizard-history-remove-photographs-hint = Schafft im Profil Platz für neue Fotos
wizard-history-open = Öffnen
wizard-history-open-name = Auftrag { $number } öffnen
wizard-history-open-hint = Öffnet eine Kopie zum Ansehen oder Drucken
wizard-history-delete = Löschen
wizard-history-delete-name = Auftrag { $number } löschen

## The report's preview

wizard-preview-large = Groß
wizard-preview-width = Breite
wizard-preview-whole-page = Ganze Seite
wizard-preview-withheld = Das Protokoll ist verfügbar, sobald Sie die Übung im Schritt „Auswertung“ beendet haben.
wizard-preview-pending = Seiten werden erstellt…
wizard-preview-page = Seite { $page } von { $pages }

## The result of a check run

wizard-result-no-phase = Ohne Phase zeigt ein Kontrolllauf den Betrag der Restunwucht, aber nicht ihren Winkel. Für ein besseres Ergebnis belassen Sie diese Gewichte und wuchten erneut.
wizard-result-uncertain-cause = Mögliche Ursache: { $cause }
wizard-result-other-causes = Ebenfalls möglich: { $causes }.
wizard-result-ask-one = Sehen Sie am Rotor nach. Trifft dies zu?
wizard-result-ask-several = Sehen Sie am Rotor nach. Was davon trifft zu?
wizard-result-otherwise-trim = Wenn alle Gewichte und Richtungen der Eingabe entsprechen, trimmen Sie.
wizard-result-ask-record = Sehen Sie am Rotor nach. Trifft eine Aussage zu, klicken Sie darauf, um die Eingabe zu berichtigen:
wizard-result-trim-title = Trimmung bei belassenen Gewichten
wizard-result-trim-plane = Ebene { $plane }: { $weights }
wizard-result-trim-refused = Die Trimmung ist in Ebene { $plane } nicht ausführbar.
wizard-result-trim-needless = Ebene { $plane } braucht keine Trimmung.
wizard-result-confirm-hint = Dieser Lauf geht dann in die Koeffizienten der Bewertung und in die gespeicherten Koeffizienten ein und wird für eine Trimmung immer verwendet. Erst ankreuzen, nachdem Sie den Rotor geprüft haben.
wizard-result-confirm = Ich habe die Gewichte dieses Laufs geprüft
wizard-result-apply-remedy = Gewichte neu anbringen
wizard-result-trim-anyway = Dennoch trimmen
wizard-result-trim = Trimmen
wizard-result-balance-again = Ab diesem Zustand erneut wuchten
wizard-result-stop-exercise = Hier beenden
wizard-result-stop-job = Ergebnis ins Protokoll
wizard-result-grade-reached = Samt Unsicherheit: { $grade }. Die Marken zeigen die Grenzwerte.

## The table of runs

wizard-table-empty = Hier erscheint jeder Lauf. Seine Gewichte und Messwerte können Sie dann bearbeiten.
wizard-table-fitted-in-plane = Angebracht in Ebene { $plane }
wizard-table-fitted = Angebracht
wizard-table-run = Lauf
wizard-table-go-to = Gehe zu { $run }
wizard-table-weight = Ebene { $plane }: { $mass } bei { $angle }
wizard-table-unread = kein Messwert
wizard-table-speed-name = { $run }, Drehzahl
wizard-table-left-on = belassen
wizard-table-weight-name = { $run }, Ebene { $plane }
wizard-table-removed = Abgetragen
wizard-table-added-hint = Zusätzlich zu den belassenen Gewichten
wizard-table-weight-count = { $count ->
    [one] { $count } Gewicht
   *[other] { $count } Gewichte
}

## A propeller's static balance

wizard-stand-weigh = Das Moment jedes Blatts um die Wellenachse messen. Den leichteren Blättern wird Masse zugegeben, bis sie dem schwersten Blatt entsprechen.
wizard-stand-find-heavy-of-two = Den Propeller bei ruhiger Luft auf einen waagerechten Wuchtbock legen. Die Blätter waagerecht stellen und loslassen. Welches Blatt sinkt?
wizard-stand-find-heavy-of-three = Den Propeller bei ruhiger Luft auf einen waagerechten Wuchtbock legen und warten, bis er steht. Welches Blatt steht am tiefsten?
wizard-stand-find-light = Blatt { $heavy } senkrecht nach oben halten und vorsichtig loslassen. Welches der beiden anderen Blätter steigt?
wizard-stand-match-of-two = Am Stationsradius Masse auf Blatt { $blade } kleben, bis die Blätter waagerecht bleiben.
wizard-stand-match-of-three = Blatt { $upright } senkrecht nach oben halten. Am Stationsradius Masse auf Blatt { $blade } kleben, bis der Propeller in dieser Stellung bleibt.
wizard-stand-hub = Blatt 1 senkrecht nach oben stellen. An der steigenden Seite der Nabe Masse zugeben, bis der Propeller in dieser Stellung bleibt.
wizard-stand-in-between = Weitere Winkel prüfen: Der Propeller soll bei jedem Winkel stehen bleiben. Dann die Gewichte dauerhaft anbringen, wie es der Propellerhersteller erlaubt.
wizard-stand-title = Statisch wuchten, Stufe { $stage }
wizard-stand-mass = Masse
wizard-stand-mass-name = Statische Masse
wizard-stand-hub-side = Ab Blatt 1
wizard-stand-hub-90 = Bei 90°
wizard-stand-hub-270 = Bei 270°
wizard-stand-place = Anbringen
wizard-stand-on-hub = An der Nabe
wizard-stand-as-taped = Wie geklebt
wizard-stand-hub-note = Die Nabe ist die sicherere Position. Ihr Radius ist kleiner, daher ist mehr Masse nötig.
wizard-stand-rests = Der virtuelle Propeller bleibt stehen.
wizard-stand-turns = Der virtuelle Propeller dreht sich wie gezeigt.
wizard-stand-blade = Blatt { $number }
wizard-stand-moment-name = Moment von Blatt { $number }
wizard-stand-weigh-virtual = Virtuelle Blätter wiegen
wizard-stand-choose-blade = Wählen Sie zuerst ein Blatt.
wizard-stand-next = Nächste Stufe
wizard-stand-back = Vorige Stufe
wizard-stand-skip = Statisch wuchten auslassen
wizard-stand-two-blades = Zwei Blätter
wizard-stand-three-blades = Drei
wizard-stand-by-stand = Auf Wuchtbock
wizard-stand-by-moments = Über Momente
wizard-stand-station-radius = Stationsradius
wizard-stand-hub-radius = Nabenradius

## The solver's targets

wizard-targets-drop-plane = Ebene { $plane } nicht nutzen
wizard-targets-open = Ziele…
wizard-targets-least-squares = Kleinste Quadrate
wizard-targets-min-max = Min-Max
wizard-targets-one-speed = Nur { $rpm } U/min, als starrer Rotor
wizard-targets-speeds = Wuchten für
wizard-targets-all-speeds = Alle Drehzahlen
wizard-targets-points = Stellen
wizard-targets-weighting = Wichtung
wizard-targets-weighting-name = Wichtung der Messstelle { $point }
wizard-targets-cap = Grenze, { $unit }
wizard-targets-cap-name = Grenze der Messstelle { $point }
wizard-targets-points-note = Eine Messstelle ohne Wichtung wird nur überwacht. Eine Messstellengrenze ist die höchste Schwingung, die dort verbleiben darf.
wizard-targets-planes = Ebenen
wizard-targets-in-use = Genutzt
wizard-targets-in-use-name = Ebene { $plane } genutzt
wizard-targets-mass-limit = Massegrenze
wizard-targets-mass-limit-name = Massegrenze der Ebene { $plane }

## Advice for a trial run

wizard-advice-leave-on = Das letzte Testgewicht hat die Schwingung um { $percent } % verringert. Am besten bleibt es am Rotor: Wählen Sie unten „{ $choice }“.
wizard-advice-use-weight = { $mass } bei { $angle } verwenden
wizard-advice-from-saved = Nach den gespeicherten Koeffizienten verringert dieses Gewicht die Schwingung.
wizard-advice-from-other-end = Die Masse beruht auf dem letzten Testlauf. Dieses Gewicht verringert die Schwingung, wenn beide Rotorenden ähnlich reagieren.
wizard-advice-size-only = Die Masse beruht auf dem letzten Testlauf.
wizard-advice-weight = { $mass } bei { $angle }
wizard-advice-two-answers = Bisher sind zwei Ausgleiche möglich: { $one } oder { $other }. Dieser Testlauf zeigt, welcher richtig ist.

## The fields of a weight

wizard-weight-mass-name = { $name }, Masse
wizard-weight-angle-name = { $name }, Winkel
wizard-weight-hole-depth = Bohrtiefe
wizard-weight-depth-name = { $name }, Tiefe
wizard-weight-action-name = { $name }, Aktion
wizard-weight-place-name = { $name }, Position
wizard-weight-whole-set = Der ganze Satz
wizard-weight-set-name = Satz
wizard-weight-further-name = Ebene { $plane }, Gewicht { $number }
wizard-weight-add-in-plane = Weiteres Gewicht in Ebene { $plane }
wizard-weight-add = Weiteres Gewicht
