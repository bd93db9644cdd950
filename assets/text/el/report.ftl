## The whole report

report-footer = Αναφορά ζυγοστάθμισης: { $rotor }
report-footer-with-serial = Αναφορά ζυγοστάθμισης, αρ. { $serial }: { $rotor }
report-missing-glyphs = Ορισμένοι χαρακτήρες δεν υπάρχουν στις γραμματοσειρές της αναφοράς και τυπώνονται ως □.

report-picture-damaged = Η εικόνα είναι κατεστραμμένη.
report-page-number = Σελίδα { $number } από { $count }

report-pdf-failed = Δεν ήταν δυνατή η δημιουργία του PDF.
report-pdf-failed-because = Δεν ήταν δυνατή η δημιουργία του PDF: { $error }

## The head of page one

report-title = Αναφορά ζυγοστάθμισης
report-customer = Πελάτης
report-site = Τόπος
report-machine = Μηχανή
report-order = Αρ. παραγγελίας
report-serial = Σειριακός αριθμός
report-balancing-speed = Ταχύτ. ζυγοστάθμισης
report-date = Ημ/νία
report-operator = Χειριστής

## Page one, and its parts where they are repeated in full

report-full-job = Πλήρη στοιχεία εργασίας
report-full-verdict = Πλήρες πόρισμα
report-full-vibration = Δόνηση, αναλυτικά
report-full-residuals = Παραμένουσα αζυγοσταθμία, αναλυτικά
report-full-weights = Βάρη, αναλυτικά
report-full-equipment = Μέτρηση και σημειώσεις, αναλυτικά
report-shortened = Σε συντομία. Βλ. «{ $title }» σε επόμενη σελίδα.
report-weight-positions = Θέσεις βαρών
report-technician-signature = Υπογραφή τεχνικού
report-customer-signature = Υπογραφή πελάτη
report-basis = Δημιουργήθηκε με το Heavyspot { $version }. Οι παραμένουσες τιμές είναι από την τελευταία μέτρηση. Η αζυγοσταθμία υπολογίζεται με συντελεστές επιρροής. Το πόρισμα συνυπολογίζει την αβεβαιότητα των ενδείξεων και τη διακύμανση της μηχανής.

## The verdict

report-practice = Εξάσκηση: οι ενδείξεις αυτές προέρχονται από τον εικονικό ρότορα, όχι από πραγματικό.
report-grade-reached = { $rule }· μέτρηση, μαζί με την αβεβαιότητα: { $grade }
report-warning-count = { $count ->
    [one] Η εργασία έχει { $count } προειδοποίηση: βλ. σελίδα 2.
   *[other] Η εργασία έχει { $count } προειδοποιήσεις: βλ. σελίδα 2.
}
report-see-condition = Ίσως υπάρχει και άλλη βλάβη εκτός από την αζυγοσταθμία: βλ. «{ $title }».
report-no-warnings = Η εργασία δεν έχει προειδοποιήσεις.
report-warnings = Προειδοποιήσεις
report-further-reasons = Επιπλέον λόγοι: { $count }.
report-further-confirmations = Επιπλέον επιβεβαιώσεις του χειριστή: { $count }.
report-likeliest-cause = Πιθανότερη αιτία του αποτελέσματος: { $finding }

## Vibration and residual unbalance

report-propeller-grade = Βαθμός δόνησης έλικας στα { $speed } in/s: { $grade }.
report-before = Πριν
report-after = Μετά
report-column-change = Μεταβολή
report-vibration-compared = Δόνηση (1x) πριν και μετά
report-figures-in-doubt = Οι τιμές αυτές είναι αμφίβολες. Οι λόγοι δίνονται κάτω από το πόρισμα.
report-column-point = Σημείο μέτρησης
report-column-initial = Αρχική μέτρηση
report-column-limit = Όριο
report-column-unit = Μονάδα
report-vibration-as-found = Αρχική δόνηση (1x)
report-column-place = Θέση
report-column-residual = Παραμένουσα αζυγ.
report-column-error = Αβεβ. (95 %)
report-column-permissible = Επιτρεπόμενη
report-column-share = % επιτρεπόμενης
report-residual-unbalance = Παραμένουσα και επιτρεπόμενη παραμένουσα αζυγοσταθμία
report-worst-rows = Ο πίνακας δείχνει τις { $shown } χειρότερες από { $count } γραμμές.

## Weights

report-came-in-tolerance = Ο ρότορας ήταν ήδη εντός ανοχής. Δεν τοποθετήθηκε βάρος.
report-static-balance = Στατική ζυγοστάθμιση.
report-weights-fitted = Τοποθετημένα βάρη διόρθωσης
report-no-weight = Δεν τοποθετήθηκε βάρος.
report-column-number = Αρ.
report-column-plane = Επίπεδο
report-column-action = Ενέργεια
report-column-angle = Γωνία
report-column-radius = Ακτίνα
report-column-unbalance = Αζυγοσταθμία
report-correction-calculated = Διόρθωση: υπολογίστηκε, δεν έχει ακόμη τοποθετηθεί ούτε ελεγχθεί
report-take-off-all-weights = Βγάλτε πρώτα τα βάρη όλων των μετρήσεων, ακόμη και της αρχικής.
report-for-initial-state = Η διόρθωση αυτή αφορά τον ρότορα όπως ήταν στην αρχική μέτρηση, χωρίς δοκιμαστικό βάρος.
report-no-correction = Δεν μπορεί να δοθεί διόρθωση
report-first-lines = Η λίστα δείχνει τις { $shown } πρώτες από { $count } γραμμές.
report-first-rows = Ο πίνακας δείχνει τις { $shown } πρώτες από { $count } γραμμές.
report-correction-at-radius = Επίπεδο { $plane }: προσθέστε { $mass } στις { $angle }, σε ακτίνα { $radius }. Αβεβαιότητα { $error } (95 %).
report-correction = Επίπεδο { $plane }: προσθέστε { $mass } στις { $angle }. Αβεβαιότητα { $error } (95 %).
report-plane = Επίπεδο { $number }

report-face-weight = Βάρος { $number }
report-face-two-weights = Βάρη { $first } και { $second }
report-face-weight-range = Βάρη { $first } έως { $last }

## Equipment

report-method = Μέθοδος
report-instrument = Όργανο
report-sensors = Αισθητήρες
report-notes = Σημειώσεις
report-source-typed = Πληκτρολογημένες ενδείξεις
report-source-recordings = Ενδείξεις από καταγραφές
report-signal-acceleration = σήμα επιτάχυνσης
report-signal-velocity = σήμα ταχύτητας
report-signal-displacement = σήμα μετατόπισης
report-signal-force = σήμα δύναμης
report-signal-uncalibrated = χωρίς βαθμονόμηση

## The rotor

report-rotor = Ρότορας
report-from-bearing-a = { $length } από το A
report-service-speed = Ταχύτ. λειτουργίας
report-rotor-mass = Μάζα
report-tolerance = Ανοχή
report-bearing-b = Έδρανο B
report-centre-of-mass = Κέντρο μάζας
report-plane-radius = ακτίνα { $radius }
report-angles-with-rotation = Οι γωνίες μετρώνται από το σημάδι μηδενός με τη φορά περιστροφής.
report-angles-against-rotation = Οι γωνίες μετρώνται από το σημάδι μηδενός αντίθετα στη φορά περιστροφής.
report-turns-cw-counts-cw = Κοιτώντας από το άκρο A, ο ρότορας περιστρέφεται δεξιόστροφα και οι γωνίες μετρώνται δεξιόστροφα από το σημάδι μηδενός.
report-turns-cw-counts-ccw = Κοιτώντας από το άκρο A, ο ρότορας περιστρέφεται δεξιόστροφα και οι γωνίες μετρώνται αριστερόστροφα από το σημάδι μηδενός.
report-turns-ccw-counts-cw = Κοιτώντας από το άκρο A, ο ρότορας περιστρέφεται αριστερόστροφα και οι γωνίες μετρώνται δεξιόστροφα από το σημάδι μηδενός.
report-turns-ccw-counts-ccw = Κοιτώντας από το άκρο A, ο ρότορας περιστρέφεται αριστερόστροφα και οι γωνίες μετρώνται αριστερόστροφα από το σημάδι μηδενός.

## Runs

report-reading = { $amplitude } στις { $phase }
report-net-weight = Επίπεδο { $plane }: { $mass } στις { $angle }
report-turned-by = Στροφή κατά { $angle }
report-column-run = Μέτρηση
report-column-weights = Συνιστάμενο βάρος ανά επίπεδο
report-runs = Μετρήσεις
report-runs-no-phases = Δόνηση 1x, όπως μετρήθηκε. Η φάση δεν μετρήθηκε.
report-runs-lags = Δόνηση 1x, όπως μετρήθηκε. Η φάση δίνεται ως υστέρηση.
report-runs-leads = Δόνηση 1x, όπως μετρήθηκε. Η φάση δίνεται ως προπορεία.
report-runs-asterisk = Ο αστερίσκος δηλώνει τιμή που πληκτρολογήθηκε ή τροποποιήθηκε.
report-tach-offset = Η αποθηκευμένη μετατόπιση στροφομέτρου ήταν { $degrees }°.
report-coefficients = Συντελεστές επιρροής
report-coefficients-saved = Οι συντελεστές αποθηκεύτηκαν από προηγούμενη εργασία.

## Condition, method and plots

report-condition = Κατάσταση πριν από τη ζυγοστάθμιση
report-zones-of = Οι ζώνες είναι κατά { $class }.
report-run-up = Ράμπα ταχύτητας: { $sensor }
report-critical-speeds = Κρίσιμες ταχύτητες: { $findings }
report-study-of-plane = { $title }, επίπεδο { $plane }
report-no-result = Κανένα αποτέλεσμα.
report-before-correction = Πριν από τη διόρθωση.
report-slow-roll-subtracted = Η εκτροπή αργής περιστροφής αφαιρέθηκε από κάθε ένδειξη.
report-by-min-max = Η διόρθωση υπολογίστηκε με τη μέθοδο min-max.
report-by-least-squares = Η διόρθωση υπολογίστηκε με τη μέθοδο των ελαχίστων τετραγώνων.
report-plane-dropped = Το επίπεδο { $plane } δεν χρησιμοποιήθηκε.
report-plane-limited = Το επίπεδο { $plane } περιορίστηκε σε { $mass }.
report-vectors = Διανύσματα δόνησης
report-vectors-legend = Οι αριθμοί είναι οι αριθμοί των μετρήσεων. Το διακεκομμένο βέλος δείχνει την επίδραση ενός δοκιμαστικού βάρους.
report-spectra = Φάσματα

report-photographs = Φωτογραφίες
report-photograph = Φωτογραφία { $number }
report-photograph-with-caption = Φωτογραφία { $number }: { $caption }
