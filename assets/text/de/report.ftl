## The whole report

report-footer = Auswuchtprotokoll: { $rotor }
report-footer-with-serial = Auswuchtprotokoll, Nr. { $serial }: { $rotor }
report-missing-glyphs = Einige Zeichen fehlen in den Schriften des Protokolls und werden als □ gedruckt.
report-picture-damaged = Das Bild ist beschädigt.
report-page-number = Seite { $number } von { $count }
report-pdf-failed = Das PDF konnte nicht erstellt werden.
report-pdf-failed-because = Das PDF konnte nicht erstellt werden: { $error }

## The head of page one

report-title = Auswuchtprotokoll
report-customer = Kunde
report-site = Standort
report-machine = Maschine
report-order = Auftragsnummer
report-serial = Seriennummer
report-balancing-speed = Wuchtdrehzahl
report-date = Datum
report-operator = Bediener

## Page one, and its parts where they are repeated in full

report-full-job = Auftragsdaten, ungekürzt
report-full-verdict = Bewertung, ungekürzt
report-full-vibration = Schwingung, ungekürzt
report-full-residuals = Restunwucht, ungekürzt
report-full-weights = Gewichte, ungekürzt
report-full-equipment = Messung und Notizen, ungekürzt
report-shortened = Gekürzt. Siehe „{ $title }“ auf einer späteren Seite.
report-weight-positions = Gewichtspositionen
report-technician-signature = Unterschrift Techniker
report-customer-signature = Unterschrift Kunde
report-basis = Erstellt mit Heavyspot { $version }. Die Restwerte stammen aus dem letzten Lauf. Die Unwucht ist mit Einflusskoeffizienten berechnet. Die Bewertung berücksichtigt die Messunsicherheit und die Schwankung der Maschine.

## The verdict

report-practice = Übung: Diese Messwerte stammen vom virtuellen Rotor, nicht von einem echten Rotor.
report-grade-reached = { $rule }; gemessen, samt Unsicherheit: { $grade }
report-warning-count = { $count ->
    [one] Dieser Auftrag hat { $count } Warnung: siehe Seite 2.
   *[other] Dieser Auftrag hat { $count } Warnungen: siehe Seite 2.
}
report-see-condition = Neben der Unwucht kann ein weiterer Fehler vorliegen: siehe „{ $title }“.
report-no-warnings = Dieser Auftrag hat keine Warnungen.
report-warnings = Warnungen
report-further-reasons = Weitere Gründe: { $count }.
report-further-confirmations = Weitere Bestätigungen des Bedieners: { $count }.
report-likeliest-cause = Wahrscheinlichste Ursache des Ergebnisses: { $finding }

## Vibration and residual unbalance

report-propeller-grade = Propellerstufe bei { $speed } in/s: { $grade }.
report-before = Vorher
report-after = Nachher
report-column-change = Änderung
report-vibration-compared = Schwingung (1x) vorher und nachher
report-figures-in-doubt = Diese Werte sind zweifelhaft. Die Gründe stehen unter der Bewertung.
report-column-point = Messstelle
report-column-initial = Urlauf
report-column-limit = Grenzwert
report-column-unit = Einheit
report-vibration-as-found = Urschwingung (1x)
report-column-place = Ort
report-column-residual = Restunwucht
report-column-error = Unsich. (95 %)
report-column-permissible = Zulässig
report-column-share = % der Toleranz
report-residual-unbalance = Restunwucht und zulässige Restunwucht
report-worst-rows = Die Tabelle zeigt die schlechtesten { $shown } von { $count } Zeilen.

## Weights

report-came-in-tolerance = Der Rotor war bereits in Toleranz. Es wurde kein Gewicht angebracht.
report-static-balance = Statisches Wuchten.
report-weights-fitted = Angebrachte Ausgleichsgewichte
report-no-weight = Es wurde kein Gewicht angebracht.
report-column-number = Nr.
report-column-plane = Ebene
report-column-action = Maßnahme
report-column-angle = Winkel
report-column-radius = Radius
report-column-unbalance = Unwucht
report-correction-calculated = Ausgleich: berechnet, noch nicht angebracht oder kontrolliert
report-take-off-all-weights = Zuerst die Gewichte aller Läufe abnehmen, auch die des Urlaufs.
report-for-initial-state = Dieser Ausgleich gilt für den Rotor im Zustand des Urlaufs, ohne Testgewicht.
report-no-correction = Es kann kein Ausgleich angegeben werden
report-first-lines = Die Liste zeigt die ersten { $shown } von { $count } Zeilen.
report-first-rows = Die Tabelle zeigt die ersten { $shown } von { $count } Zeilen.
report-correction-at-radius = Ebene { $plane }: { $mass } bei { $angle } am Radius { $radius } zugeben. Unsicherheit { $error } (95 %).
report-correction = Ebene { $plane }: { $mass } bei { $angle } zugeben. Unsicherheit { $error } (95 %).
report-plane = Ebene { $number }
report-face-weight = Gewicht { $number }
report-face-two-weights = Gewichte { $first } und { $second }
report-face-weight-range = Gewichte { $first } bis { $last }

## Equipment

report-method = Verfahren
report-instrument = Messgerät
report-sensors = Sensoren
report-notes = Notizen
report-source-typed = Eingegebene Werte
report-source-recordings = Messwerte aus Aufzeichnungen
report-signal-acceleration = Beschleunigungssignal
report-signal-velocity = Geschwindigkeitssignal
report-signal-displacement = Wegsignal
report-signal-force = Kraftsignal
report-signal-uncalibrated = nicht kalibriert

## The rotor

report-rotor = Rotor
report-from-bearing-a = { $length } von A
report-service-speed = Betriebsdrehzahl
report-rotor-mass = Masse
report-tolerance = Toleranz
report-bearing-b = Lager B
report-centre-of-mass = Schwerpunkt
report-plane-radius = Radius { $radius }
report-angles-with-rotation = Winkel werden ab der Nullmarke in Drehrichtung gezählt.
report-angles-against-rotation = Winkel werden ab der Nullmarke gegen die Drehrichtung gezählt.
report-turns-cw-counts-cw = Von Ende A gesehen dreht der Rotor im Uhrzeigersinn, und Winkel werden ab der Nullmarke im Uhrzeigersinn gezählt.
report-turns-cw-counts-ccw = Von Ende A gesehen dreht der Rotor im Uhrzeigersinn, und Winkel werden ab der Nullmarke gegen den Uhrzeigersinn gezählt.
report-turns-ccw-counts-cw = Von Ende A gesehen dreht der Rotor gegen den Uhrzeigersinn, und Winkel werden ab der Nullmarke im Uhrzeigersinn gezählt.
report-turns-ccw-counts-ccw = Von Ende A gesehen dreht der Rotor gegen den Uhrzeigersinn, und Winkel werden ab der Nullmarke gegen den Uhrzeigersinn gezählt.

## Runs

report-reading = { $amplitude } bei { $phase }
report-net-weight = Ebene { $plane }: { $mass } bei { $angle }
report-turned-by = Verdreht um { $angle }
report-column-run = Lauf
report-column-weights = Resultierendes Gewicht je Ebene
report-runs = Läufe
report-runs-no-phases = 1x-Schwingung, wie gemessen. Die Phase wurde nicht gemessen.
report-runs-lags = 1x-Schwingung, wie gemessen. Die Phase ist als Nacheilung angegeben.
report-runs-leads = 1x-Schwingung, wie gemessen. Die Phase ist als Voreilung angegeben.
report-runs-asterisk = Ein Sternchen kennzeichnet einen eingegebenen oder geänderten Wert.
report-tach-offset = Der gespeicherte Tachoversatz betrug { $degrees }°.
report-coefficients = Einflusskoeffizienten
report-coefficients-saved = Die Koeffizienten wurden aus einem früheren Auftrag gespeichert.

## Condition, method and plots

report-condition = Zustand vor dem Auswuchten
report-zones-of = Zonen nach { $class }.
report-run-up = Hochlauf: { $sensor }
report-critical-speeds = Kritische Drehzahlen: { $findings }
report-study-of-plane = { $title }, Ebene { $plane }
report-no-result = Kein Ergebnis.
report-before-correction = Vor dem Ausgleich.
report-slow-roll-subtracted = Der Schlag aus dem Langsamlauf wurde von jedem Messwert abgezogen.
report-by-min-max = Der Ausgleich wurde nach der Min-Max-Methode berechnet.
report-by-least-squares = Der Ausgleich wurde nach der Methode der kleinsten Quadrate berechnet.
report-plane-dropped = Ebene { $plane } wurde nicht genutzt.
report-plane-limited = Ebene { $plane } wurde auf { $mass } begrenzt.
report-vectors = Schwingungsvektoren
report-vectors-legend = Die Zahlen sind die Nummern der Läufe. Ein gestrichelter Pfeil zeigt die Wirkung eines Testgewichts.
report-spectra = Spektren
report-photographs = Fotos
report-photograph = Foto { $number }
report-photograph-with-caption = Foto { $number }: { $caption }
