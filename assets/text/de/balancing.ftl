## Why a job cannot be solved

solve-no-initial-run = Der Urlauf fehlt. Messen Sie den Rotor, wie er ist, ohne zusätzliches Gewicht.
solve-no-trial = Ebene { $plane } hat keinen Testlauf. Bringen Sie in dieser Ebene ein Testgewicht an und messen Sie.
solve-no-trial-weight = { $run } hat kein Testgewicht. Geben Sie Masse und Winkel des angebrachten Gewichts ein.
solve-trial-changed-nothing = { $run } hat keinen Messwert verändert. Prüfen Sie, ob das Testgewicht angebracht war, oder verwenden Sie ein schwereres.
solve-too-few-sensors = { $planes } Ebenen erfordern mindestens { $planes } Sensoren oder Messstellen, der Auftrag nutzt aber { $sensors }.
solve-trials-dependent = Diese Testgewichte können die Ebenen nicht trennen. Machen Sie einen Testlauf mit einem Gewicht in nur einer Ebene.
solve-planes-identical = Die Ebenen wirken genau gleich auf die Messwerte, daher lässt sich kein Ausgleich berechnen. Verwenden Sie Ebenen mit größerem Abstand, einen Sensor an jedem Lager oder weniger Ebenen.
solve-out-of-range = Die Werte sind für die Berechnung zu groß oder zu klein. Prüfen Sie ihre Einheiten.
solve-no-plane = Keine Ebene wird genutzt. Nutzen Sie mindestens eine Ebene.
solve-sets-missing = Der Auftrag erfordert { $sets } Testläufe mit verschiedenen Gewichtssätzen.
solve-too-few-angles = Ohne Phase erfordert Ebene { $plane } Testläufe bei drei weit auseinanderliegenden Winkeln, etwa 0°, 120° und 240°.
solve-trials-mixed = Ohne Phase darf jeder Testlauf nur in einer Ebene ein Gewicht haben. { $run } hat Gewichte in mehreren Ebenen.
solve-two-answers = Zwei sehr verschiedene Ausgleiche passen zu den Testläufen der Ebene { $plane }. Ergänzen Sie einen Testlauf auf der Gegenseite oder verwenden Sie ein schwereres Testgewicht.
solve-initial-weight-without-phase = Ohne Phase darf der Urlauf kein Gewicht haben. Geben Sie nur die Gewichte ein, die nach dem Urlauf hinzukamen.
solve-pending = Berechnung…
solve-caps-unmet = { $count ->
    [one] Kein Ausgleich hält die Grenze an Messstelle { $points } ein.
   *[other] Kein Ausgleich hält die Grenzen an den Messstellen { $points } ein.
}
solve-caps-held-back = { $count ->
    [one] Der Ausgleich wird durch die Massegrenze der Ebene { $planes } eingeschränkt.
   *[other] Der Ausgleich wird durch die Massegrenzen der Ebenen { $planes } eingeschränkt.
}
solve-caps-best = Beim besten Ausgleich bleibt das { $times }-Fache der zulässigen Schwingung. Erhöhen Sie eine Messstellengrenze oder eine Massegrenze.

## The runs that the coefficients come from

fit-runs-used = Die Koeffizienten stammen aus: { $runs }.
fit-saved-used = Die gespeicherten Koeffizienten werden ebenfalls verwendet.
fit-runs-left-out = Nicht verwendet, weil zweifelhaft: { $runs }.

## Doubts about an angle calibration

tach-offset-planes-disagree = Der Versatz unterscheidet sich zwischen den Ebenen um { $degrees }°, ein verschobener Drehzahlgeber ergibt aber in jeder Ebene denselben Versatz. Prüfen Sie die Positionen der Gewichte oder machen Sie neue Testläufe.
tach-offset-effect-differs = Die Wirkung des Gewichts weicht um { $percent } % von der Prognose der Koeffizienten ab. Ein verschobener Drehzahlgeber kann das nicht verursachen. Prüfen Sie Masse, Drehzahl und Verstärkung oder machen Sie neue Testläufe.

## What a check run shows of each weight

weight-error-none-entered = Für diese Ebene wurde kein Gewicht eingegeben, daher lässt sich kein Fehler berechnen.
weight-error-no-effect = Dieses Gewicht hatte fast keine Wirkung. Prüfen Sie, ob es angebracht ist und in dieser Ebene sitzt.
weight-error-as-entered = Die gemessene Wirkung entspricht im Rahmen der Messunsicherheit dem eingegebenen Gewicht.
weight-error-uncertain = Die Wirkung in dieser Ebene ist sehr unsicher. Dieses Diagramm allein zeigt nicht, ob das Gewicht stimmt.
weight-error-clockwise = Die gemessene Wirkung liegt vom eingegebenen Winkel aus { $degrees }° im Uhrzeigersinn.
weight-error-anticlockwise = Die gemessene Wirkung liegt vom eingegebenen Winkel aus { $degrees }° gegen den Uhrzeigersinn.
weight-error-too-small = Die Wirkung ist um { $percent } % zu klein.
weight-error-too-large = Die Wirkung ist um { $percent } % zu groß.
weight-error-right-size = Die Größe der Wirkung stimmt.
reduction-grew = Die Schwingung ist um den Faktor { $times } gestiegen.
reduction-ratio = Die Schwingung wurde im Verhältnis { $ratio }:1 reduziert.
reduction-poor = Weniger als 5:1 deutet auf ein Problem hin.
reduction-short = Das ist etwas weniger als die üblichen 10:1.
reduction-usual = Üblich für einen Ausgleich ist 10:1.
reduction-high = Das ist viel besser als die üblichen 10:1.
reduction-complete = Die Messwerte zeigen keine Restschwingung.
trim-ignores-caps = Die Trimmung berücksichtigt die Messstellengrenzen nicht. { $reason }
trim-ignores-mass-limits = Innerhalb der Massegrenzen ist keine Trimmung möglich, daher berücksichtigt diese Trimmung sie nicht.
reduction-expected = Erwartete Reduzierung der Schwingung: { $low }:1 bis { $high }:1.

## The diagnosis of a check run

cause-ruled-out = Die Läufe schließen diese Ursache aus.
cause-mirrored-or-sense = Die Gewichte wirkten bei gespiegelten Winkeln. Entweder wurden nur diese Gewichte in der falschen Richtung abgezählt, oder eine Einstellung ist falsch: Drehrichtung, Zählrichtung oder Nach- bzw. Voreilung der Phase. Die Messwerte können nicht zeigen, was zutrifft.
cause-uncertain = Die Messwerte können „{ $first }“ nicht eindeutig von „{ $second }“ unterscheiden.
cause-one-sensor = Mit nur einem Sensor kann jeder Messwert wie ein falsches Gewicht aussehen. Die Ursache kann daher die Maschine selbst sein.

## Mistakes that spoil a check run

mistake-none = Der Kontrolllauf passt im Rahmen der normalen Schwankung einer solchen Maschine zu den eingegebenen Gewichten. Eine Trimmung gleicht die Restunwucht aus.
mistake-sense = Gewichtswinkel und Phasen laufen nicht in den eingegebenen Richtungen. Die Drehrichtung, die Zählrichtung oder die Nach- bzw. Voreilung der Phase ist falsch. Berichtigen Sie die Eingabe und berechnen Sie neu.
mistake-speed = Nicht alle Läufe hatten dieselbe Drehzahl, daher sind ihre Messwerte nicht vergleichbar. Wiederholen Sie die abweichenden Läufe mit der Drehzahl des Urlaufs.
mistake-unknown = Kein einzelner Fehler erklärt die Messwerte. Prüfen Sie auf Lockerung, Anstreifen, Resonanz, Erwärmung oder einen verschobenen Sensor. Wiederholen Sie einen Lauf, um die Wiederholbarkeit zu prüfen.
cause-none = Kein Fehler
cause-angle-offset = Falscher Winkel
cause-amount-error = Falscher Betrag
cause-mirrored-angle = Falsche Zählrichtung
cause-trial-left-on = Testgewicht nicht abgenommen
cause-add-remove-swapped = Zugeben und Abtragen vertauscht
cause-planes-swapped = Ebenen vertauscht
cause-speed-changed = Drehzahl geändert
cause-unexplained = Andere Ursache
mistake-mirrored = Das Gewicht wirkte, als wäre sein Winkel ab der Nullmarke in der falschen Richtung gezählt worden.
mistake-mirrored-advice = Versetzen Sie das Gewicht auf den richtigen Winkel.
mistake-reversed = Das Gewicht wirkte auf der Gegenseite des Rotors.
mistake-reversed-advice = Masse wurde zugegeben, wo sie abzutragen war, oder umgekehrt.
mistake-swapped = Die Gewichte der Ebenen { $first } und { $second } scheinen vertauscht. Versetzen Sie jedes Gewicht in seine richtige Ebene.
mistake-angle-short = Das Gewicht wirkte bei einem Winkel, der um { $degrees }° kleiner ist als der eingegebene.
mistake-angle-past = Das Gewicht wirkte bei einem Winkel, der um { $degrees }° größer ist als der eingegebene.
mistake-angle-advice-tach = Der Drehzahlgeber kann sich seit dem Speichern der Koeffizienten verschoben haben. Kalibrieren Sie den Winkel.
mistake-angle-advice-mark = Die Nullmarke kann sich nach den Testläufen verschoben haben. Versetzen Sie die Gewichte oder trimmen Sie.
mistake-angle-advice-weight = Setzen Sie das Gewicht zurück oder trimmen Sie.
mistake-weight-missing = Das Gewicht hatte keine Wirkung, als wäre es nicht angebracht.
mistake-too-light = Das Gewicht wirkte, als wäre es um { $percent } % zu leicht.
mistake-too-heavy = Das Gewicht wirkte, als wäre es um { $percent } % zu schwer.
mistake-amount-advice = Prüfen Sie Masse und Radius dieses Gewichts und des Testgewichts oder trimmen Sie.
mistake-left-on-throughout = { $count ->
    [one] Anscheinend war das Gewicht aus { $trials } in allen späteren Läufen noch am Rotor. Berichtigen Sie die Eingabe und berechnen Sie neu.
   *[other] Anscheinend waren die Gewichte aus { $trials } in allen späteren Läufen noch am Rotor. Berichtigen Sie die Eingabe und berechnen Sie neu.
}
mistake-left-on-in-trials = { $count ->
    [one] Anscheinend war das Gewicht aus { $trials } in den späteren Testläufen noch am Rotor. Berichtigen Sie die Eingabe und berechnen Sie neu.
   *[other] Anscheinend waren die Gewichte aus { $trials } in den späteren Testläufen noch am Rotor. Berichtigen Sie die Eingabe und berechnen Sie neu.
}
mistake-left-on-in-check = { $count ->
    [one] Anscheinend war das Gewicht aus { $trials } im Kontrolllauf noch am Rotor. Nehmen Sie das Gewicht ab oder berichtigen Sie die Eingabe.
   *[other] Anscheinend waren die Gewichte aus { $trials } im Kontrolllauf noch am Rotor. Nehmen Sie die Gewichte ab oder berichtigen Sie die Eingabe.
}
mistake-in-every-plane = In jeder Ebene: { $finding }
mistake-in-plane = In Ebene { $plane }: { $finding }

## The solver's warnings

warning-weak-trial = { $run } hat die Messwerte nur um { $percent } % verändert, daher kann der Ausgleich sehr ungenau sein. Wiederholen Sie den Lauf mit etwa der { $times }-fachen Testmasse, sofern das für den Rotor sicher ist.
warning-weak-trials-in-plane = Das Testgewicht in Ebene { $plane } hat die Messwerte nur um { $percent } % verändert, daher kann der Ausgleich sehr ungenau sein. Wiederholen Sie mit etwa der { $times }-fachen Testmasse, sofern das für den Rotor sicher ist.
warning-trial-in-scatter = { $run } hat die Messwerte um kaum mehr als ihre Streuung verändert. Wiederholen Sie den Lauf mit etwa der dreifachen Testmasse, sofern das für den Rotor sicher ist.
warning-speed-differs = { $run } erfolgte bei { $rpm } U/min, der Urlauf aber bei { $initial_rpm } U/min. Messwerte ändern sich mit der Drehzahl. Wiederholen Sie den Lauf bei { $initial_rpm } U/min.
warning-planes-dependent = Die Ebenentrennung der Ebenen { $planes } ist schlecht. Deren Gewichte sind zusammen genauer als einzeln; bringen Sie daher alle an. Für ein besseres Ergebnis verwenden Sie Ebenen mit größerem Abstand, einen Sensor an jedem Lager oder weniger Ebenen.
warning-runs-contradict = { $first_run } und { $second_run } widersprechen sich: Ähnliche Gewichte ergaben verschiedene Messwerte. Prüfen Sie die Eingaben beider Läufe und wiederholen Sie einen Lauf. Verlassen Sie sich bis dahin nicht auf den Ausgleich.
warning-other-sense-fits = Die Läufe passen viel besser zusammen, wenn die Gewichtswinkel in der Gegenrichtung gezählt werden: Die Abweichung beträgt { $other_percent } % statt { $stated_percent } %. Prüfen Sie die Richtungen und die Nach- bzw. Voreilung der Phase, bevor Sie ein Gewicht anbringen.
warning-got-worse = Die Schwingung an { $point } ist von { $before } auf { $after } gestiegen, obwohl die Schwingung insgesamt abgenommen hat.
warning-below-repeatability = Die Restschwingung ist nicht größer als die Schwankung der Maschine von Lauf zu Lauf, daher hilft keine weitere Trimmung. Hören Sie hier auf oder suchen Sie die Ursache der schlechten Wiederholbarkeit.
warning-circles-miss = Die Kreise der Ebene { $plane } treffen sich nicht: Die Lücke beträgt { $percent } % der Wirkung des Testgewichts. Prüfen Sie Winkel, Masse und Drehzahl und wiederholen Sie die Testläufe.
warning-mass-limited = { $count ->
    [one] Die Massegrenze beschränkt das Ausgleichsgewicht in Ebene { $planes }, daher bleibt mehr Schwingung als ohne die Grenze.
   *[other] Die Massegrenze beschränkt das Ausgleichsgewicht in den Ebenen { $planes }, daher bleibt mehr Schwingung als ohne die Grenze.
}
warning-vibration-remains = Beim besten Ausgleich in diesen Ebenen bleiben { $percent } % der Schwingung. Dieser Anteil erfordert eine weitere Ebene oder stammt nicht von Unwucht.

## Warnings about a job

warning-setup-changed = { $run } und der Urlauf wurden mit verschiedenem Messaufbau gemessen und sind daher möglicherweise nicht vergleichbar. Geändert: { $change }. Stellen Sie den ersten Aufbau wieder her und wiederholen Sie den Lauf, oder wiederholen Sie alle Läufe.
warning-mixed-instruments = { $run } und der Urlauf wurden verschieden erfasst: einmal eingegeben, einmal gemessen. Messgeräte unterscheiden sich in Einheit und Phase. Erfassen Sie alle Läufe auf dieselbe Weise.
warning-off-plan = Der Urlauf erfolgte bei { $rpm } U/min, der Auftrag ist aber für { $planned_rpm } U/min geplant. Wiederholen Sie den Lauf mit der geplanten Drehzahl oder ändern Sie die Drehzahl unter „Verfahren“.
warning-on-critical = { $rpm } U/min liegt nahe der kritischen Drehzahl von { $critical_rpm } U/min. Dort verändert eine kleine Drehzahländerung die Messwerte stark. Wuchten Sie mit mehr Abstand zur kritischen Drehzahl.
warning-fast-roll = Der Langsamlauf war zu schnell und enthält daher neben dem Schlag auch Schwingung. Wiederholen Sie ihn unter einem Viertel der Wuchtdrehzahl.
warning-not-unbalance = { $headline }. Auswuchten behebt diesen Fehler nicht. { $evidence }
warning-propeller-danger = { $level } in/s ist gefährlich. Abbrechen. Den Propeller abnehmen und zuerst statisch wuchten.
warning-of-saved-job = Die gespeicherten Koeffizienten sind zweifelhaft, neue Testläufe sind daher sicherer. Der zugehörige Auftrag hatte diese Warnung: { $warning }
warning-coefficients-differ = Die gespeicherten Koeffizienten wurden unter anderen Bedingungen gemessen und sind daher möglicherweise nicht gültig. Geändert: { $change }. Nehmen Sie die Änderung zurück oder machen Sie neue Testläufe.
warning-offset-not-stored = Die Kalibrierung ergab einen Tachoversatz von { $degrees }°, der noch nicht gespeichert ist. Speichern Sie den Versatz im Kalibrierschritt oder löschen Sie jenen Lauf.

## What has changed between two runs or jobs. Each follows "Changed:"

changed-virtual-rotor = Rotorart (einmal echt, einmal virtuell)
changed-device = Gerät
changed-channel = Kanal
changed-tach-edge = Tachoflanke
changed-tach-pulses = Anzahl der Tachoimpulse
changed-calibration = Kalibrierung
changed-speed = Drehzahl (vorher { $old_rpm } U/min, jetzt { $new_rpm } U/min)
changed-rotor-mass = Rotormasse (vorher { $percent } % der Masse dieses Rotors)
changed-geometry = Rotorgeometrie
changed-rotation = Drehrichtung
changed-sensor-place = Position eines Sensors
changed-typed-unit = Einheit eingegebener Messwerte
changed-instrument = Messgerät

## Signs that a run does not compare with the earlier runs

doubt-quieter = Die Schwingung ohne den 1x-Anteil ist mindestens { $decibels } dB niedriger als in den früheren Läufen.
doubt-louder = Die Schwingung ohne den 1x-Anteil ist { $decibels } dB höher als in den früheren Läufen.
doubt-harmonics-changed = Die Harmonischen haben sich so verändert, wie es ein Gewicht nicht bewirken kann.
doubt-channels-swapped = Diese beiden Signale scheinen gegenüber den früheren Läufen vertauscht.
doubt-nothing-locked = Kein Teil des Signals ist synchron zur Welle, und auch das übrige Signal hat sich verändert.
doubt-new-line = Das Spektrum hat eine neue Linie ober- oder unterhalb von 1x.
doubt-weak-effect = Die Gewichte hatten nur { $percent } % ihrer erwarteten Wirkung, daher kann die Restunwucht größer sein als angezeigt.
doubt-one-signal = Diese Eingänge führen dasselbe Signal.
doubt-same-recording = Das Signal ist mit dem eines früheren Laufs identisch.
doubt-no-rotor-signal = Kein Lauf zeigt an dieser Messstelle einen 1x-Anteil, nicht einmal ein Testlauf.
doubt-tach-changed = Das Tachosignal hat eine andere Form als in den früheren Läufen.
doubt-tach-on-mains = Das Tachosignal ist eine Schwingung mit Netzfrequenz.
doubt-not-locked = Nahe 1x gibt es eine neue Schwingung, die nicht synchron zum Drehzahlgeber ist. Sie ist im Messwert nicht enthalten.
doubt-speed-not-typed = Es wurde keine Drehzahl eingegeben, und die früheren Läufe erfolgten bei { $usual_rpm } U/min.
doubt-slower = Der Rotor lief mit { $rpm } U/min. Bei { $usual_rpm } U/min, der Drehzahl der früheren Läufe, kann das Ergebnis über dem Grenzwert liegen.
doubt-advice-quieter = Ist der Sensor eingesteckt und an seinem Lager befestigt, und ist die Verstärkung unverändert?
doubt-advice-louder = Ist der Sensor eingesteckt und fest, und ist die Verstärkung unverändert?
doubt-advice-harmonics-changed = Wurde ein Sensor, der Drehzahlgeber oder seine Marke verschoben?
doubt-advice-channels-swapped = Steckt das Kabel jedes Sensors im richtigen Eingang?
doubt-advice-one-signal = Prüfen Sie, ob jeder Sensor einen eigenen Eingang hat und das Gerät nicht auf Mono steht.
doubt-advice-tach-changed = Erfasst der Drehzahlgeber die Marke dieses Rotors und nicht Netzbrummen, eine Lampe oder eine andere Welle?
doubt-advice-not-locked = Erfasst der Drehzahlgeber diesen Rotor und nicht eine Nachbarmaschine oder einen Antrieb mit Schlupf?
doubt-advice-same-recording = Jeder Lauf braucht eine eigene Aufzeichnung.
doubt-advice-new-line = Lief der Rotor mit derselben Drehzahl wie zuvor?
doubt-advice-weak-effect = Wurden Masse und Radius jedes Testgewichts richtig eingegeben?
doubt-advice-speed-not-typed = Geben Sie die Drehzahl in der Lauftabelle des Assistenten ein oder bestätigen Sie, dass sie gleich war.
doubt-advice-slower = Wiederholen Sie den Lauf mit der Drehzahl der früheren Läufe.
confirmation-sensors = Kein Sensor war lose, keine Verstärkung verändert
confirmation-tach = Der Drehzahlgeber erfasste die Marke dieses Rotors
confirmation-speed = Der Rotor lief mit derselben Drehzahl
confirmation-trial-weights = Die Testgewichte entsprachen der Eingabe
confirmation-rotor-kind = Dieser Rotor ist vom selben Typ
confirmed-setup-changed = { $run } und der Urlauf wurden mit verschiedenem Messaufbau gemessen. Geändert: { $change }.
confirmed-coefficients-differ = Die gespeicherten Koeffizienten wurden unter anderen Bedingungen gemessen. Geändert: { $change }.
confirmed-by-operator = Der Bediener hat bestätigt: „{ $statement }“.

## Ways of solving

objective-least-squares = Kleinste Quadrate
objective-weighted = Gewichtet
objective-min-max = Min-Max

## What a column of a recording is used for

column-role-time = Zeit
column-role-countdown = Countdown
column-role-counter = Zähler
column-role-channel = Kanal
column-role-tach = Tacho
column-role-speed = Drehzahl
column-role-ignored = Ignoriert

## Vibration before and after

findings-slow-roll-subtracted = Der Schlag aus dem Langsamlauf ist hier abgezogen. Die Lauftabelle zeigt die ursprünglichen Messwerte.
findings-mandrel-subtracted = Die Wirkung des Dorns ist hier abgezogen. Die Lauftabelle zeigt die ursprünglichen Messwerte.
findings-vibration-change = Schwingung { $change }

## The table of influence coefficients

influence-phases-lag = Die Phase ist als Nacheilung angegeben.
influence-phases-lead = Die Phase ist als Voreilung angegeben.
influence-legend = Die Änderung der 1x-Schwingung, wenn 1 { $mass_unit } bei 0° am Radius der Ebene zugegeben wird.
findings-measuring-point = Messstelle
findings-plane = Ebene { $plane }
influence-unit = Einheit
influence-coefficient = { $amplitude } bei { $phase }
influence-unit-per-mass = { $vibration_unit } je { $mass_unit }

## What each method has found

findings-unbalance-at = { $unbalance } bei { $angle }
findings-mass-at = { $mass } bei { $angle }
findings-series-checked = Kontrolllauf
findings-residuals-title = Restschwingung je Messstelle
findings-peak-left = Max. Rest
findings-rms-left = Rest, effektiv
findings-circles-title = Testläufe in Ebene { $plane }
findings-circles-effect = Wirkung
findings-circles-title-misfit = Testläufe in Ebene { $plane }: Abweichung { $misfit }
findings-static-in-plane = Die statische Unwucht beträgt { $static_part } in Ebene 3.
findings-static-at-centre = Die statische Unwucht beträgt { $static_part } im Schwerpunkt.
findings-couple = Die Momentenunwucht beträgt { $unbalance } in Ebene 1 und ist in Ebene { $last_plane } gleich groß und entgegengesetzt.
findings-static-arrow = Statisch
findings-static-title = Statisch: { $static_part }
findings-couple-title = Moment: { $unbalance }
run-label-initial = Urlauf
indexing-coupling = Kupplung
indexing-coupling-title = Kupplung und Rotor
indexing-mandrel = Dorn
indexing-mandrel-title = Dorn und Rotor
indexing-rotor = Rotor
indexing-seated = Der Rotor ist gegenüber seiner ersten Lage an der Kupplung um { $angle } verdreht montiert.
indexing-coupling-share = Die von der Kupplung verursachte Schwingung beträgt { $percent } % der vom Rotor verursachten.
indexing-mandrel-share = Die vom Dorn verursachte Schwingung beträgt { $percent } % der vom Rotor verursachten.
indexing-heavy-in-plane = { $weight } in Ebene { $plane }
indexing-heavy = Die Unwucht dieser Aufnahme entspricht { $weights }.
indexing-subtracted = Die Wirkung des Dorns wird von jedem Messwert abgezogen, sodass nur der Rotor ausgeglichen wird.
indexing-seat-is-best = Der Rotor sitzt bereits in der besten Schraubenposition.
indexing-seat-with-rotation = { $bolts ->
    [one] Die beste Position liegt { $bolts } Schraube weiter, bei { $angle } in Drehrichtung.
   *[other] Die beste Position liegt { $bolts } Schrauben weiter, bei { $angle } in Drehrichtung.
}
indexing-seat-against-rotation = { $bolts ->
    [one] Die beste Position liegt { $bolts } Schraube weiter, bei { $angle } gegen die Drehrichtung.
   *[other] Die beste Position liegt { $bolts } Schrauben weiter, bei { $angle } gegen die Drehrichtung.
}
indexing-seat-leaves = In dieser Position bleiben { $percent } % der Urschwingung.
static-weight-on-hub = Nabe: { $mass } am Radius { $radius }, { $angle } ab Blatt 1
static-weight-on-blade = Blatt { $blade }: { $mass } am Radius { $radius }
grade-chart-speed-axis = Betriebsdrehzahl, U/min
grade-chart-eccentricity-axis = Exzentrizität, µm
grade-chart-permissible = Zulässig
grade-chart-reached = Restunwucht

## What to expect of a correction

outlook-no-trim = Der Rotor sollte dann in Toleranz sein.
outlook-perhaps-one-trim = Eine Trimmung kann nötig sein.
outlook-one-trim = Wahrscheinlich ist eine Trimmung nötig.
outlook-several-trims = Mehrere Trimmungen können nötig sein.
error-basis = Die Unsicherheiten setzen voraus, dass die Maschine um { $percent } % schwankt.
error-basis-own-runs = Dieser Wert beruht teilweise auf den Läufen dieses Auftrags.
error-basis-earlier-jobs = Dieser Wert beruht teilweise auf früheren Aufträgen.
error-basis-balancing-machine = Das ist für eine Auswuchtmaschine üblich.
error-basis-sound = Das ist vor Ort für eine Maschine in gutem Zustand üblich.
error-basis-rough = Das ist für eine Maschine in schlechtem Zustand üblich.
findings-residual-unbalance = Restunwucht in Ebene { $plane }: { $found } ± { $error }.

## How many planes the rotor needs

plane-advice-flexible = Ein elastischer Rotor braucht eine Ebene je durchfahrener kritischer Drehzahl und bis zu zwei weitere Ebenen.
plane-advice-propeller = Ein Propeller wird in einer Ebene ausgewuchtet.
plane-advice-two-would-do = Ein starrer Rotor braucht nicht mehr als zwei Ebenen.
plane-advice-one-is-enough = Auswuchten in einer Ebene genügt. Die Länge des Körpers ist das { $ratio }-Fache seines Durchmessers.
plane-advice-one-would-do = Auswuchten in einer Ebene würde genügen. Die Länge des Körpers ist das { $ratio }-Fache seines Durchmessers.
plane-advice-two-needed = Auswuchten in zwei Ebenen wird empfohlen. Die Länge des Körpers ist das { $ratio }-Fache seines Durchmessers. Bei dieser Drehzahl genügt eine Ebene nur unter { $limit }. Passt die Zeichnung nicht zu Ihrem Rotor, ziehen Sie an ihren Ecken.
plane-advice-two-as-advised = Auswuchten in zwei Ebenen, wie für diese Länge und Drehzahl empfohlen.

## The centrifugal force of a trial weight

trial-force-heaviest = Bei { $radius } Radius und { $rpm } U/min beträgt die Fliehkraft des schwersten Gewichts { $force }.
trial-force-single = Bei { $radius } Radius und { $rpm } U/min beträgt die Fliehkraft { $force }.
trial-force-of-rotor-weight = Das sind { $percent } % der Gewichtskraft des Rotors.
trial-force-too-large = Üblich sind 5 bis 10 %. Stellen Sie sicher, dass Befestigung und Lager stark genug sind.

## Whether weights will help

health-critical-speed = Der Hochlauf zeigt eine kritische Drehzahl bei { $rpm } U/min.
health-phase-drifted = Die Phase driftete bei stabiler Drehzahl. Auch das Warmlaufen kann dies verursachen. Prüfen Sie mit einem Hochlauf auf Resonanz.
health-weights-cure = Auswuchten sollte diese Schwingung beheben
health-weights-help = Auswuchten hilft, aber es kann ein weiterer Fehler vorliegen
health-weights-fail = Auswuchten allein behebt diese Schwingung nicht
health-with-zone = Der Gesamtwert an { $point } beträgt { $overall }: { $zone }, { $meaning }. Der 1x-Anteil macht { $percent } % davon aus, Auswuchten erreicht also bestenfalls { $best }: { $best_zone }.
health-without-zone = An { $point } macht der 1x-Anteil { $percent } % des Gesamtwerts aus, nach dem Auswuchten bleiben also mindestens { $best_percent } %.
no-zone-not-calibrated = Kalibrieren Sie den Sensor, um eine ISO-Zone zu erhalten.
no-zone-force = ISO-Zonen gelten für Schwingungen, nicht für Kräfte. Daher wird keine Zone angegeben.
no-zone-shaft-probe = Diese ISO-Zonen gelten für Gehäuseschwingungen. Für einen Wegsensor wird daher keine Zone angegeben.
no-zone-propeller = Propeller haben eigene Stufen. Daher wird keine ISO-Zone angegeben.

## Faults that an exercise hides. Each has a name, what the user does to look for it, what the user finds if it is there and if it is absent, and its sign in a job

injected-tach-moved = Drehzahlgeber seit dem Speichern der Koeffizienten verschoben
injected-tach-moved-visit = Halter des Drehzahlgebers prüfen
injected-tach-moved-found = Der Drehzahlgeber wurde verschoben. Kalibrieren Sie den Winkel oder machen Sie neue Testläufe.
injected-tach-moved-absent = Der Drehzahlgeber wurde nicht verschoben.
injected-tach-moved-sign = Derselbe Winkelfehler in jeder Ebene.
injected-counting = Winkel in falscher Richtung gezählt
injected-counting-visit = Dem Monteur beim Zählen zusehen
injected-counting-found = Der Monteur zählt die Winkel entgegen der unter „Rotor“ eingestellten Richtung.
injected-counting-absent = Der Monteur zählt die Winkel in der eingestellten Richtung.
injected-counting-sign = Jedes Gewicht wirkt bei seinem gespiegelten Winkel.
injected-trial-left = Vergessenes Testgewicht
injected-trial-left-visit = Nach vergessenen Gewichten suchen
injected-trial-left-found = Das letzte Testgewicht war noch am Rotor. Es ist jetzt abgenommen. Wiederholen Sie den Lauf.
injected-trial-left-absent = Der Rotor trägt nur die eingegebenen Gewichte.
injected-trial-left-sign = Der Kontrolllauf zeigt nur die Wirkung dieses Testgewichts.
injected-speed-drift = Drehzahldrift
injected-speed-drift-visit = Antrieb warten
injected-speed-drift-found = Die Drehzahlregelung war instabil. Die Drehzahl ist jetzt stabil. Wiederholen Sie die Läufe mit abweichender Drehzahl.
injected-speed-drift-absent = Der Antrieb hält die Drehzahl stabil.
injected-speed-drift-sign = Die Drehzahl schwankt und ist von Lauf zu Lauf verschieden.
injected-resonance = Betrieb nahe der Resonanz
injected-resonance-visit = Lagerböcke anschlagen
injected-resonance-found = Die Lagerböcke sind bei der Wuchtdrehzahl in Resonanz. Senken Sie die Wuchtdrehzahl um ein Drittel und beginnen Sie neu.
injected-resonance-absent = Die Resonanz der Lagerböcke liegt weit von der Wuchtdrehzahl entfernt.
injected-resonance-sign = Eine kleine Drehzahländerung verändert die Phase stark.
injected-looseness = Lockerung
injected-looseness-visit = Maschinenfüße festziehen
injected-looseness-found = Zwei Schrauben waren lose. Sie sind jetzt fest. Beginnen Sie die Läufe neu.
injected-looseness-absent = Die Schrauben waren fest.
injected-looseness-sign = Halbe Ordnungen, viele Harmonische und schlechte Wiederholbarkeit.
injected-misalignment = Ausrichtfehler
injected-misalignment-visit = Kupplung ausrichten
injected-misalignment-found = Die Kupplung war sehr schlecht ausgerichtet. Sie ist jetzt ausgerichtet. Beginnen Sie die Läufe neu.
injected-misalignment-absent = Die Kupplung war bereits ausgerichtet.
injected-misalignment-sign = Starke 2x- und 3x-Anteile und etwas 1x, das keine Unwucht ist.
injected-nearby-machine = Schwebung durch Nachbarmaschine
injected-nearby-machine-visit = Nachbarmaschinen anhalten
injected-nearby-machine-found = Eine Maschine lief mit fast derselben Drehzahl. Sie steht jetzt.
injected-nearby-machine-absent = Keine Nachbarmaschine lief.
injected-nearby-machine-sign = Der 1x-Anteil steigt und fällt langsam.
injected-glints = Reflexe am Drehzahlgeber
injected-glints-visit = Blanke Stellen der Welle abdecken
injected-glints-found = Ein blanker Kratzer erzeugte zusätzliche Tachoimpulse. Er ist jetzt abgedeckt.
injected-glints-absent = Nur die Marke reflektiert.
injected-glints-sign = Zusätzliche Impulse im Tachosignal.
injected-clipping = Eingang übersteuert
injected-clipping-visit = Eingangsverstärkung prüfen
injected-clipping-found = Die Verstärkung war viel zu hoch. Sie ist jetzt verringert. Beginnen Sie die Läufe neu.
injected-clipping-absent = Die Verstärkung stimmt.
injected-clipping-sign = Flache Spitzen im Zeitsignal und die Warnung CLIP.

## Why a correction, a trim or a verdict is not given

withheld-no-limit = Es wurde kein Grenzwert eingegeben. Das Ergebnis gilt daher weder als bestanden noch als nicht bestanden.
withheld-not-entered = Unter „Rotor“ nicht eingegeben: { $fields }.
withheld-no-rotor = Eine Tabelle enthält keine Rotordaten, daher gibt es keine Toleranz.
withheld-not-checked = Kein Kontrolllauf hat den Rotor in seinem jetzigen Zustand gemessen.
withheld-needs-vibration-limit = Eine zulässige Restunwucht gilt nur für einen starren Rotor bei einer Drehzahl. Legen Sie unter „Rotor“ einen Schwinggrenzwert fest.
withheld-needs-every-plane = Um die Restunwucht an beiden Enden zu ermitteln, braucht jede Ebene einen Testlauf und einen Sensor. Ergänzen Sie diese oder legen Sie unter „Rotor“ einen Schwinggrenzwert fest.
withheld-limit-unit = Der Messwert an { $place } lässt sich nicht in { $unit }, die Einheit des Grenzwerts, umrechnen. Kalibrieren Sie den Sensor, geben Sie Einheit und Drehzahl eingegebener Messwerte an oder legen Sie einen anderen Grenzwert fest.
withheld-needs-another-plane = Diese Ebenen brauchen keinen weiteren Ausgleich, aber es bleibt mehr Schwingung, als die Toleranz zulässt. Diese Schwingung erfordert eine weitere Ebene oder stammt nicht von Unwucht.
withheld-no-slow-roll = Der Langsamlauf wurde nicht gemessen.
withheld-no-index-run = Der Umschlaglauf wurde nicht gemessen.
withheld-cap-unit = Die Messwerte an { $point } lassen sich nicht in die Einheit der Messstellengrenze umrechnen. Geben Sie die Messstellengrenze neu ein.

## The verdict

outcome-in-tolerance = In Toleranz
outcome-out-of-tolerance = Außer Toleranz
outcome-too-close = Zu nah am Grenzwert
outcome-no-limit = Kein Grenzwert
outcome-withheld = Nicht bewertet
outcome-too-close-remark = Der Grenzwert liegt innerhalb der Unsicherheit des Ergebnisses. Trimmen Sie oder messen Sie genauer.
outcome-residual-unbalance = Restunwucht { $found } ± { $error } { $unit }, zulässig { $allowed } { $unit }
outcome-residual-vibration = Restschwingung { $found } ± { $error } { $unit }, zulässig { $allowed } { $unit }
outcome-no-tolerance = Keine Toleranz eingegeben
outcome-vibration-rule = { $rule }: 1x bis { $limit } { $unit }

## Machines for which a vibration limit is offered. Each follows the limit and a colon

usual-limit-small-new = kleine Maschine, neu
usual-limit-rigid-new = 15 bis 300 kW, starr aufgestellt, neu
usual-limit-small-in-service = kleine Maschine, im Betrieb
usual-limit-flexible-new = 15 bis 300 kW, elastisch aufgestellt, neu
usual-limit-rigid-in-service = 15 bis 300 kW, starr aufgestellt, im Betrieb
usual-limit-flexible-in-service = 15 bis 300 kW, elastisch aufgestellt, im Betrieb

## Why a method cannot be used

method-error-needs-tach = Kraftmessende Maschine, Testgewichtssätze, Langsamlauf und Umschlagwuchten erfordern die Phase und damit einen Drehzahlgeber.
method-error-needs-rigid-rotor = Eine kraftmessende Maschine erfordert einen starren Rotor: eine oder zwei Ebenen bei einer Drehzahl, ohne Testgewichtssätze.
method-error-sensor-off-bearing = Auf einer kraftmessenden Maschine muss jeder Sensor an einem Lager sitzen.
method-error-static-plane-with-sets = Eine statische Ebene ist mit Testgewichtssätzen nicht möglich.
method-error-static-plane-misfit = Eine statische Ebene erfordert einen starren Rotor bei einer Drehzahl, dessen andere zwei Ebenen an verschiedenen Positionen liegen.
method-error-pairs-need-two-planes = Testgewichtspaare erfordern zwei Ebenen.
method-error-modes-alike = Diese Ebenen können diese Eigenformen nicht trennen. Es muss so viele Ebenen wie Eigenformen geben, und die Eigenformen müssen sich in den Ebenen unterscheiden.
method-error-slow-roll-needs-probes = Ein Langsamlauf lässt sich nur bei Sensoren abziehen, die den Schwingweg der Welle messen.
method-error-index-turn-too-small = Im Umschlaglauf wurde der Rotor zu wenig verdreht, um seine Unwucht von der der Aufnahme zu trennen. Verdrehen Sie ihn um mindestens 40°. Am besten sind 180°.
method-error-initial-weight = Ein Urlauf mit Gewicht ist nur mit einem Testgewicht je Ebene möglich. Geben Sie nur die Gewichte ein, die nach dem Urlauf hinzukamen.

## The methods

method-name-four-run = Vier-Lauf-Verfahren, ohne Phase
method-name-seven-run = Sieben-Lauf-Verfahren, ohne Phase
method-name-ten-run = Zehn-Lauf-Verfahren, ohne Phase
method-name-many-run = Mehr-Lauf-Verfahren, ohne Phase
method-name-pairs = Testgewichtspaare, statisch und Moment
method-name-modal = Modale Testgewichtssätze
method-name-propeller = Statisch wuchten, dann ein Testgewicht
method-name-trial-weights = Testgewichte
method-name-saved-coefficients = Gespeicherte Einflusskoeffizienten
method-at-one-speed = { $planes ->
    [one] { $method }; eine Ebene bei einer Drehzahl
    [2] { $method }; zwei Ebenen bei einer Drehzahl
   *[other] { $method }; { $planes } Ebenen bei einer Drehzahl
}
method-at-speeds = { $planes ->
    [one] { $method }; eine Ebene bei { $speeds } Drehzahlen
   *[other] { $method }; { $planes } Ebenen bei { $speeds } Drehzahlen
}
method-trial-heading = Testgewicht in Ebene { $plane }
method-name-hard-bearing = Kraftmessende Maschine, einmal kalibriert
hard-bearing-trial-heading = Kalibriergewicht in Ebene { $plane }
hard-bearing-calibration-run = Kalibrierung
hard-bearing-no-calibration = Die Kalibriergewichte müssen beide Lager belasten und beide Messwerte verändern.
hard-bearing-misfit = Die Messwerte der Lagerböcke weichen um { $percent } % vom Hebelgesetz ab. Prüfen Sie Maße, Gewichte und Sensorpositionen. Stimmen diese, ist die Maschine bei dieser Drehzahl nicht kraftmessend: Verwenden Sie Testgewichte.

## The names of a job and its runs

profile-unnamed = Rotor ohne Namen
run-name-initial = Urlauf
run-name-initial-repeat = Urlauf { $number }
run-name-trial = Testlauf { $number }
run-name-check = Kontrolle { $number }
run-name-calibration = Kalibrierung { $number }
run-name-slow-roll = Langsamlauf
run-name-index = Umschlaglauf
run-kind-initial = Urlauf
run-kind-trial = Testlauf
run-kind-check = Kontrolle
run-kind-calibration = Kalibrierung
run-kind-slow-roll = Langsamlauf
run-kind-index = Umschlag
run-label-initial-repeat = Urlauf { $number }
run-label-index = Umschlag

## Sensors and measuring points

sensor-place-on-a = An Lager A
sensor-place-on-b = An Lager B
sensor-place-beyond-a = Außerhalb Ende A
sensor-place-beyond-b = Außerhalb Ende B
sensor-place-elsewhere = Anderswo
sensor-direction-horizontal = Horizontal
sensor-direction-vertical = Vertikal
sensor-direction-axial = Axial
point-name-horizontal = { $place }, horizontal
point-name-vertical = { $place }, vertikal
point-name-axial = { $place }, axial
point-name-bearing = Lager { $letter }
point-name-sensor = Sensor { $number }
point-name-at-speed = { $sensor } bei { $rpm }

## Where the signals come from

source-name-virtual = Virtueller Rotor
source-name-typed = Eingegebene Werte
source-name-recordings = Eine Aufzeichnung je Lauf
source-name-sound-card = Soundkarte: { $name }
source-name-serial = Serielles Board: { $port }
source-name-replay = Wiedergabe: { $file }

## Statements that the user clicks, to correct what was entered

record-fix-phase-sense = Mein Messgerät nutzt die umgekehrte Phasenkonvention (Nach- bzw. Voreilung)
record-fix-counting-clockwise = Ich habe alle Winkel im Uhrzeigersinn gezählt, von Ende A gesehen
record-fix-counting-anticlockwise = Ich habe alle Winkel gegen den Uhrzeigersinn gezählt, von Ende A gesehen
record-fix-rotation-clockwise = Der Rotor dreht im Uhrzeigersinn, von Ende A gesehen
record-fix-rotation-anticlockwise = Der Rotor dreht gegen den Uhrzeigersinn, von Ende A gesehen
record-fix-tach-moved = Der Drehzahlgeber ist um { $degrees }° verschoben
record-fix-left-on-throughout = { $count ->
    [one] Das Gewicht aus { $trials } war in den späteren Testläufen und im Kontrolllauf noch am Rotor
   *[other] Die Gewichte aus { $trials } waren in den späteren Testläufen und im Kontrolllauf noch am Rotor
}
record-fix-left-on-in-trials = { $count ->
    [one] Das Gewicht aus { $trials } war in den späteren Testläufen noch am Rotor
   *[other] Die Gewichte aus { $trials } waren in den späteren Testläufen noch am Rotor
}
record-fix-left-on-in-check = { $count ->
    [one] Das Gewicht aus { $trials } war im Kontrolllauf noch am Rotor
   *[other] Die Gewichte aus { $trials } waren im Kontrolllauf noch am Rotor
}
record-fix-mirrored = Ich habe nur diese Gewichte in der Gegenrichtung abgezählt
record-fix-swapped = Die Gewichte sind zwischen den Ebenen vertauscht
record-fix-turned = Die Gewichte sitzen bei einem anderen Winkel
record-fix-missing = Ein Gewicht fehlt
record-fix-reversed = Zugeben und Abtragen wurden vertauscht

## The tools, with a job's results

job-study-no-readings = Es gibt noch keine Messwerte.
job-study-jobs-left-out = Ausgelassene Aufträge, weil unfertig, ohne Phase oder von anderer Art: { $count }.

## Why a table's runs do not fit a profile

table-misfit-too-large = Ein Profil kann bis zu { $most } Läufe enthalten, diese Tabelle hat mehr. Der Befehl „heavyspot solve“ kann die Tabelle direkt berechnen.
table-misfit-planes = Die Anzahl der Ebenen ist in der Tabelle { $table } und im Profil { $profile }.
table-misfit-points = Die Anzahl der Messstellen ist in der Tabelle { $table } und im Profil { $profile }.
table-misfit-has-phases = Die Tabelle enthält Phasen, das Profil gilt aber für einen Auftrag ohne Drehzahlgeber.
table-misfit-no-phases = Die Tabelle enthält keine Phasen, das Profil gilt aber für einen Auftrag mit Drehzahlgeber.
table-misfit-mass-unit = Die Massen der Tabelle stehen in „{ $unit }“. Geben Sie sie in g, mg, kg, oz oder lb an.
table-misfit-amplitude-units = Die Amplituden der Tabelle haben verschiedene Einheiten. Geben Sie alle in derselben Einheit an.
table-misfit-radius-unit = Die Radien der Ebene { $plane } haben keine Einheit. Geben Sie die Einheit in der Überschrift an, etwa „Radius (mm)“.
table-misfit-radius-size = Die Radien der Ebene { $plane } müssen zwischen 0,1 mm und 100 m liegen.

## Why a plane cannot take its correction

shortfall-needed = Ebene { $plane } braucht { $unbalance } bei { $position }.
shortfall-drill = Mit diesen Bohrungen bleiben mindestens { $left }. Lassen Sie mehr, größere oder tiefere Bohrungen zu oder geben Sie stattdessen Masse zu.
shortfall-movable = Mit den Schiebegewichten bleiben mindestens { $left }. Verwenden Sie schwerere Gewichte oder bringen Sie zuerst ein festes Gewicht an.
shortfall-kit = Mit den Vorratsgewichten bleiben mindestens { $left }. Lassen Sie mehr Gewichte zu oder ergänzen Sie den Vorrat um andere Größen.
shortfall-places = Mit den verfügbaren Positionen bleiben mindestens { $left }. Lassen Sie mehr Positionen zu, erhöhen Sie deren Massegrenze oder verwenden Sie einen größeren Radius.

## What to fit, and where

fit-drill = { $count ->
    [one] { $count } Bohrung { $depth } tief bei { $angles } bohren
   *[other] { $count } Bohrungen { $depth } tief bei { $angles } bohren
}
fit-drill-axial = Axial, Ø { $diameter }, Tiefe bis zur Bohrerspitze gemessen; trägt { $removed } ab.
fit-drill-radial = Radial, Ø { $diameter }, Tiefe bis zur Bohrerspitze gemessen; trägt { $removed } ab.
fit-slide = Gewichte auf { $angles } schieben
fit-slide-each = Jedes Gewicht hat { $mass }.
fit-add-at-place = { $place }: { $mass } zugeben
fit-remove-at-place = { $place }: { $mass } abtragen
fit-round-the-rim = { $length } am Umfang ab der Nullmarke.
fit-add-at-angle = { $mass } bei { $angle } zugeben
fit-remove-at-angle = { $mass } bei { $angle } abtragen
fit-place-blade = Schaufel { $number }
fit-place-hole = Bohrung { $number }
fit-place-in-plane = { $place } in Ebene { $plane }
fit-weight-at = { $mass } bei { $place }
fit-unsplit-add = Als ein Gewicht: { $mass } bei { $angle } zugeben.
fit-unsplit-remove = Als ein Gewicht: { $mass } bei { $angle } abtragen.
fit-at-trial-radius = Am Radius des Testgewichts.
fit-radius = Radius { $radius }. Ausgleichsbetrag { $unbalance }.

## Putting misplaced weights right

refit-move-to = { $mass } auf { $place }
refit-move-from-to = { $mass } von { $old_place } auf { $new_place }
refit-take-off = { $weights } abnehmen
refit-move = { $moves } versetzen
refit-fit = { $weights } anbringen
refit-remove = { $weights } abtragen
remedy-record = Eingabe berichtigen und erneut wuchten
remedy-misplaced = { $mass } sitzt bei { $place }
remedy-left-on = { $mass } sitzt noch bei { $place }
remedy-missing = { $mass } fehlt bei { $place }

## Active balancing: a head on the rotor moves two masses while it runs

controller-stop-no-reading = Es kam kein Messwert an. Prüfen Sie Quelle und Drehzahlgeber und lassen Sie den Rotor laufen.
controller-stop-background = Das Rauschen neben dem 1x-Anteil hat sich stark verändert. Prüfen Sie den Sensor, sein Kabel und die Eingangsverstärkung.
controller-stop-unsteady = Die Messwerte streuen für dieses Totband zu stark. Prüfen Sie Sensor und Drehzahl oder verbreitern Sie das Totband.
controller-stop-speed = Die Drehzahl beträgt { $rpm } U/min, der Einflusskoeffizient wurde aber bei { $learned_rpm } U/min gemessen. Kehren Sie zu jener Drehzahl zurück, oder beenden Sie das aktive Wuchten und beginnen Sie neu.
controller-stop-no-effect = Die Testverstellungen haben den 1x-Anteil nicht verändert. Prüfen Sie, ob sich die Massen bewegen und der Sensor nahe am Wuchtkopf sitzt.
controller-stop-not-as-predicted = Mehrere Verstellungen hatten nicht die erwartete Wirkung. Prüfen Sie die Zählrichtung und prüfen Sie auf Lockerung oder Resonanz.
controller-stop-by-user = Die Massen bleiben, wo sie sind.
controller-reading = Messung läuft
controller-learning = Testverstellungen
controller-trimming = Trimmen
controller-in-band = Im Totband
controller-capacity-used-up = Kapazitätsgrenze erreicht
controller-steps-too-coarse = Schritte zu groß
controller-stopped = Angehalten
controller-capacity-advice = Beide Massen zusammen reichen nicht aus. Reinigen Sie den Rotor oder wuchten Sie ihn mit festen Gewichten aus.
controller-steps-advice = Keine Position der Massen ist deutlich besser. Verbreitern Sie das Totband oder verwenden Sie leichtere Massen oder kleinere Schritte.
