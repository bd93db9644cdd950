## The bench view

wizard-bench-to-wizard = Οδηγός
wizard-bench-hands-free = Αυτόματη λήψη
wizard-bench-hands-free-needs-source = Η αυτόματη λήψη χρειάζεται ζωντανή πηγή.

## Buttons and notes of several steps

wizard-common-back-to-job = Πίσω στην εργασία
wizard-common-enter-first = Για να συνεχίσετε, συμπληρώστε: { $fields }.
wizard-common-finish-first = Ολοκληρώστε πρώτα αυτό το βήμα: { $step }.
wizard-common-next = Επόμενο: { $step }
wizard-common-confirm-note = Αν βρείτε πρόβλημα, επαναλάβετε τη μέτρηση. Η επιβεβαίωσή σας τυπώνεται στην αναφορά.
wizard-common-also-in = Η ίδια προειδοποίηση ισχύει για: { $runs }.
wizard-common-practice-note = Οι τιμές αυτές προέρχονται από τον εικονικό ρότορα, όχι από πραγματικό.

## Fitting the correction

wizard-correct-trim-title = Κάντε τη μικροδιόρθωση
wizard-correct-title = Κάντε τη διόρθωση
wizard-correct-withheld = Δεν μπορεί να δοθεί ακόμη διόρθωση.
wizard-correct-combine = Ένωση σε ένα
wizard-correct-take-off = Βγαίνουν
wizard-correct-leave-on = Μένουν
wizard-correct-trial-weights = Δοκιμαστικά βάρη
wizard-correct-earlier-weights = Προηγούμενα βάρη
wizard-correct-put-back = Η διόρθωση αυτή ισχύει μόνο αν αποκατασταθεί η μάζα που αφαιρέθηκε.
wizard-correct-reset = Επαναφορά στα υπολογισμένα βάρη
wizard-correct-check-done = Αυτή η μέτρηση ελέγχου έχει ήδη γίνει. Τα βάρη της είναι στον πίνακα.
wizard-plane = Επίπεδο { $plane }
wizard-correct-plane-dropped = εκτός χρήσης
wizard-correct-use-plane = Σε χρήση
wizard-correct-use-plane-name = Χρήση επιπέδου { $plane }
wizard-correct-add = Προσθήκη
wizard-correct-remove = Αφαίρεση
wizard-correct-fitting = Επιλογές…
wizard-correct-fitting-name = Μέθοδος διόρθωσης επιπέδου { $plane }
wizard-correct-fitting-hint = Μέθοδος διόρθωσης: οπές, πτερύγια, έτοιμα βάρη, διάτρηση
wizard-correct-nothing = Καμία τοποθέτηση
wizard-correct-static-part = Διορθώνει τη στατική αζυγοσταθμία.
wizard-correct-couple-part = Το ένα μισό της διόρθωσης του ζεύγους.
wizard-correct-uncertainty = Αβεβαιότητα ±{ $mass }.
wizard-correct-placing-leaves = Οι θέσεις σας αφήνουν αζυγοσταθμία { $mass }.
wizard-correct-rounding-leaves = Η στρογγυλοποίηση αφήνει αζυγοσταθμία { $mass }.
wizard-correct-heavier-trials = Βαρύτερα δοκιμαστικά βάρη θα βελτίωναν τη μείωση. Μην τοποθετήσετε ακόμη μόνιμα βάρη.
wizard-correct-forecast-residual = Αναμενόμενη παραμένουσα δόνηση ({ $point }): { $amount }.
wizard-correct-forecast-reading = Αναμενόμενη ένδειξη ({ $point }): { $amount }.
wizard-influence-coefficients = Συντελεστές επιρροής
wizard-correct-coefficients-of-point = { $point }, σε { $unit }
wizard-correct-smallest = Χρήση των μικρότερων βαρών με το ίδιο αποτέλεσμα
wizard-correct-solving = Τα βάρη υπολογίζονται.
wizard-correct-no-weights = Δεν υπάρχουν ακόμη βάρη για τοποθέτηση.
wizard-correct-fitted = Τοποθέτησα τα βάρη
wizard-correct-stand-skipped = Η στατική ζυγοστάθμιση παραλείφθηκε. Θα εξάλειφε το μεγαλύτερο μέρος μιας μεγάλης αζυγοσταθμίας.
wizard-correct-change-fitting = Αλλαγή μεθόδου διόρθωσης…
wizard-correct-fit-nearest = Τοποθέτηση όσων γίνεται

## An exercise's visits and debrief

wizard-exercise-visit = Επιθεώρηση μηχανής…
wizard-exercise-visit-note = Επιθεωρήστε μόνο ό,τι υποδεικνύουν τα σήματα. Η αξιολόγηση μετρά τις περιττές επιθεωρήσεις.
wizard-exercise-debrief = Αξιολόγηση
wizard-exercise-debrief-intro = Η αξιολόγηση τερματίζει την άσκηση και συγκρίνει τη δουλειά σας με την κρυφή αζυγοσταθμία και τις κρυφές βλάβες. Για νέα προσπάθεια, γυρίστε πρώτα πίσω.
wizard-exercise-proved = Ο ρότορας είναι εντός ανοχής και η μέτρηση ελέγχου σας το απέδειξε.
wizard-exercise-unproved = Ο ρότορας είναι εντός ανοχής, αλλά καμία μέτρηση ελέγχου δεν το απέδειξε.
wizard-exercise-false-pass = Η μέτρηση ελέγχου σας έδωσε αποδοχή, αλλά ο ρότορας είναι εκτός ανοχής: τα βάρη κρύβουν μια βλάβη.
wizard-exercise-failed = Ο ρότορας είναι εκτός ανοχής.
wizard-exercise-reduction = Με βάση μόνο τις ενδείξεις, η μείωση ήταν { $ratio }:1.
wizard-exercise-faults = Κρυφές βλάβες
wizard-exercise-no-faults = Καμία: η μηχανή δεν είχε βλάβη.
wizard-exercise-fault-remains = { $fault }: υπάρχει ακόμη.
wizard-exercise-fault-cured = { $fault }: διορθώθηκε.
wizard-exercise-fault-sign = Σύμπτωμα: { $sign }
wizard-exercise-needless-visits = Περιττές επιθεωρήσεις: { $count }.
wizard-exercise-reveal = Εμφάνιση λύσης
wizard-exercise-back = Πίσω στην Εκπαίδευση
wizard-exercise-again = Ξανά
wizard-exercise-picture-title = Αξιολόγηση: { $exercise }

## What a run offers besides its reading

wizard-extras-roughness = { $velocity } in/s: { $rating }
wizard-extras-turned-by = Στροφή κατά
wizard-extras-seat = Μοντάρισμα εκεί και νέα αρχή
wizard-extras-use-saved = Αποθηκευμένοι
wizard-extras-recalibrate = Νέα βαθμονόμηση
wizard-extras-new-trials = Νέες δοκιμές
wizard-extras-coefficients = Συντελεστές
wizard-extras-repeats = { $point }: η ένδειξη της επανάληψης διαφέρει κατά { $percent } %.
wizard-extras-calibrate-angle = Βαθμονόμηση γωνίας
wizard-extras-calibrate-angle-note = Κάντε την αν το στροφόμετρο ή το σημάδι του μπορεί να μετακινήθηκε μετά την αποθήκευση των συντελεστών.
wizard-extras-repeat = Επανάληψη μέτρησης
wizard-extras-repeat-note = Προαιρετικά. Ελέγχει την επαναληψιμότητα. Η καλή επαναληψιμότητα δίνει μικρότερες αβεβαιότητες.
wizard-extras-retry-heavier = Νέα δοκιμή με { $mass }
wizard-extras-retry-other = Νέα δοκιμή με άλλο βάρος
wizard-extras-left-on-note = Αυτό το βάρος έμεινε για την επόμενη μέτρηση, οπότε μια αλλαγή παρακάτω αλλάζει και την καταχώριση εκείνης της μέτρησης.
wizard-extras-tach-offset = Μετατόπιση στροφομέτρου { $degrees }°
wizard-extras-tach-offset-note = Η πρόσθετη υστέρηση φάσης από την αποθήκευση των συντελεστών. Αποθηκευμένη μετατόπιση έως τώρα: { $degrees }°.
wizard-extras-other-plane = Έλεγχος στο άλλο επίπεδο
wizard-extras-other-plane-note = Ένα μετακινημένο στροφόμετρο δίνει την ίδια μετατόπιση και στα δύο επίπεδα.

## Choosing the method

wizard-method-site = Πού ζυγοσταθμίζεται ο ρότορας;
wizard-method-in-place = Επιτόπου
wizard-method-hard-bearing = Σε μηχανή σκληρών εδράνων
wizard-method-propeller = Έλικα αεροσκάφους
wizard-method-in-place-note = Στα δικά του έδρανα ή σε μηχανή μαλακών εδράνων.
wizard-method-hard-bearing-note = Η μηχανή βαθμονομείται μία φορά. Έπειτα, οι διαστάσεις του ρότορα και μία μέτρηση δίνουν τη διόρθωση και στα δύο επίπεδα.
wizard-method-propeller-note = Η έλικα ζυγοσταθμίζεται πρώτα σε βάση και έπειτα στον κινητήρα της.
wizard-method-tach = Υπάρχει στροφόμετρο;
wizard-method-tach-yes = Ναι
wizard-method-tach-no = Όχι: μόνο πλάτη
wizard-method-tach-yes-note = Αισθητήρας που ανιχνεύει ένα σημάδι στον άξονα, ή όργανο που δείχνει φάση.
wizard-method-tach-no-note = Κάθε επίπεδο χρειάζεται τότε τρεις δοκιμαστικές μετρήσεις. Η μέτρηση ελέγχου δείχνει το μέτρο της παραμένουσας αζυγοσταθμίας, αλλά όχι τη γωνία της.
wizard-method-steadiness = Πόσο επαναλήψιμη είναι η μηχανή από μέτρηση σε μέτρηση;
wizard-method-speed-count = Σε πόσες ταχύτητες πρέπει να λειτουργεί ομαλά ο ρότορας;
wizard-method-one-speed = Μία
wizard-method-several-speeds = Περισσότερες
wizard-method-one-speed-note = Μία ταχύτητα αρκεί για άκαμπτο ρότορα, δηλαδή ρότορα που λειτουργεί κάτω από το 70 % περίπου της πρώτης κρίσιμης ταχύτητάς του.
wizard-method-more = Άλλες επιλογές
wizard-method-balancing-machine = Μηχανή ζυγοστάθμισης
wizard-method-sound-machine = Επιτόπου, καλή κατάσταση
wizard-method-rough-machine = Κακή κατάσταση
wizard-method-balancing-machine-note = Επαναληψιμότητα περίπου 1 %. Οι επαναλήψεις και οι μετρήσεις ελέγχου προσδιορίζουν καλύτερα την τιμή αυτή.
wizard-method-sound-machine-note = Επαναληψιμότητα περίπου 3 %. Οι επαναλήψεις και οι μετρήσεις ελέγχου προσδιορίζουν καλύτερα την τιμή αυτή.
wizard-method-rough-machine-note = Επαναληψιμότητα περίπου 6 %: η μηχανή είναι φθαρμένη, θερμή ή σε αδύναμη βάση.
wizard-method-speeds = Ταχύτητες
wizard-method-speed = Ταχύτητα { $number }
wizard-method-add-speed = Νέα ταχύτητα
wizard-method-remove-speed = Διαγρ. τελευταίας
wizard-method-vibration-limit = Όριο δόνησης
wizard-method-critical-speeds = Οι κρίσιμες ταχύτητες του εικονικού ρότορα είναι { $first } και { $second } rpm. Ζυγοσταθμίστε λίγο κάτω από την καθεμία.
wizard-method-static-couple = Χωριστή διόρθωση στατικής και ζεύγους, με τη στατική διόρθωση σε τρίτο επίπεδο
wizard-method-needs-tach = Τα σετ δοκιμαστικών βαρών, η αργή περιστροφή και η ζυγοστάθμιση με μετάθεση χρειάζονται στροφόμετρο.
wizard-method-indexing = Μετάθεση
wizard-method-indexing-none = Καμία
wizard-method-indexing-mandrel = Σε μαντρέλι
wizard-method-indexing-coupling = Σε σύνδεσμο
wizard-method-bolt-count = { $count ->
    [one] { $count } κοχλίας
   *[other] { $count } κοχλίες
}
wizard-method-bolts = Κοχλίες
wizard-method-slow-roll = Αφαίρεση εκτροπής αργής περιστροφής (αισθητήρες άξονα)
wizard-method-trials = Δοκιμαστικά βάρη
wizard-method-trials-each-plane = Ανά επίπεδο
wizard-method-trials-pairs = Ζευγάρια στατικής/ζεύγους
wizard-method-trials-modal = Σετ ιδιομορφών
wizard-method-modes-note = Το βέλος κάμψης κάθε ιδιομορφής στα επίπεδα 1, 2 κ.ο.κ., σε οποιαδήποτε κλίμακα. Οι προεπιλεγμένες τιμές αφορούν ομοιόμορφο άξονα.
wizard-method-mode = Ιδιομορφή { $mode }
wizard-method-mode-at-plane = Ιδιομορφή { $mode } στο επίπεδο { $plane }
wizard-method-add-mode = Νέα ιδιομορφή
wizard-method-remove-mode = Διαγρ. τελ. ιδιομορφής
wizard-method-title = Επιλέξτε τη μέθοδο
wizard-method-intro = Οι περισσότερες εργασίες δεν χρειάζονται αλλαγή εδώ. Τα επίπεδα ορίζονται στην ενότητα «Ρότορας».
wizard-method-run-count = { $count ->
    [one] { $count } μέτρηση, μαζί με τη μέτρηση ελέγχου.
   *[other] { $count } μετρήσεις, μαζί με τη μέτρηση ελέγχου.
}
wizard-method-calibrated = Η μηχανή είναι βαθμονομημένη.
wizard-method-uncalibrated = Η μηχανή δεν έχει βαθμονομηθεί ακόμη. Βαθμονομείται με τον πρώτο ρότορα και ένα γνωστό βάρος σε κάθε επίπεδο.
wizard-method-import-calibration = Εισαγωγή βαθμονόμησης από άλλο προφίλ…

## The steps

wizard-step-rotor-title = Δώστε τα στοιχεία του ρότορα
wizard-step-sensors-title = Συνδέστε τους αισθητήρες
wizard-step-button-name = Βήμα: { $title }

## Paging through planes and points

wizard-page-previous = Προηγ. σελίδα
wizard-page-next = Επόμ. σελίδα

## The choice of picture

wizard-picture-vibration = Δόνηση
wizard-picture-circles = Κύκλοι
wizard-picture-points = Σημεία
wizard-picture-unbalance = Αζυγοσταθμία
wizard-picture-errors = Σφάλματα
wizard-picture-positions = Θέσεις βαρών
wizard-picture-comparison = Σύγκριση
wizard-picture-seen-from = Από
wizard-picture-end-a = Άκρο A
wizard-picture-end-b = Άκρο B
wizard-picture-static-couple = Στατική, ζεύγος
wizard-picture-explain = Εξήγηση
wizard-picture-explain-hint = Δείχνει βήμα προς βήμα πώς υπολογίζονται αυτά τα βάρη από τις ενδείξεις
wizard-picture-explain-disabled = Δεν υπάρχει διόρθωση για να εξηγηθεί.

## The polar plots

wizard-plot-trial-effect = Επίδραση δοκιμής
wizard-plot-predicted = Πρόβλεψη
wizard-plot-limit = Όριο
wizard-plot-unit-at-radius = { $symbol } στα { $radius }
wizard-plot-unit-at-trial-radius = { $symbol } στην ακτίνα δοκιμής
wizard-plot-unit-removed-at-radius = { $symbol } αφαίρεσης στα { $radius }
wizard-plot-unit-removed-at-trial-radius = { $symbol } αφαίρεσης στην ακτίνα δοκιμής
wizard-plot-tolerance = Επιτρεπόμενη
wizard-plot-heavy-spot = Βαρύ σημείο
wizard-plot-correction = Διόρθωση
wizard-plot-unbalance-at-angle = { $amount } στις { $angle }
wizard-plot-residual = Παραμένουσα αζυγοσταθμία
wizard-plot-entered = Δηλωμένο βάρος
wizard-plot-measured = Μετρημένη επίδραση
wizard-plot-count-as-trials = Μετρήστε από το σημάδι μηδενός με την ίδια φορά όπως για τα δοκιμαστικά βάρη.
wizard-plot-clockwise-with = Μετρήστε δεξιόστροφα από το σημάδι μηδενός ▼, με τη φορά περιστροφής.
wizard-plot-clockwise-against = Μετρήστε δεξιόστροφα από το σημάδι μηδενός ▼, αντίθετα στη φορά περιστροφής.
wizard-plot-anticlockwise-with = Μετρήστε αριστερόστροφα από το σημάδι μηδενός ▼, με τη φορά περιστροφής.
wizard-plot-anticlockwise-against = Μετρήστε αριστερόστροφα από το σημάδι μηδενός ▼, αντίθετα στη φορά περιστροφής.
wizard-plot-drag = Σύρετε ένα βάρος για να δοκιμάσετε άλλη θέση.

wizard-plot-zoom-out = Όλα
wizard-plot-zoom-out-hint = Εμφάνιση όλων των διανυσμάτων ολόκληρων
wizard-plot-zoom-in = Μεγέθυνση
wizard-plot-zoom-in-hint = Μεγέθυνση στην παραμένουσα και στην επιτρεπόμενη παραμένουσα αζυγοσταθμία

## The production screen

wizard-production-open = Παραγωγή
wizard-production-back = ‹ Οδηγός
wizard-production-rotor = Ρότορας { $number }
wizard-serial-number = Σειριακός αριθμός
wizard-production-next-rotor = Επόμ. ρότορας
wizard-production-check-unreliable = Αυτή η μέτρηση ελέγχου δεν είναι αξιόπιστη. Επαναλάβετέ την.
wizard-production-trim = Νέα διόρθωση
wizard-production-set-aside = Στην άκρη, και επόμενος ρότορας
wizard-production-measuring = Μέτρηση
wizard-production-measured = Μετρήθηκε
wizard-production-awaiting-rotor = Επόμενος ρότορας
wizard-production-awaiting-check = Μέτρηση ελέγχου
wizard-production-speed = { $rpm } rpm
wizard-production-pass = ΑΠΟΔΟΧΗ
wizard-production-fail = ΑΠΟΡΡΙΨΗ
wizard-production-residual = { $place }: παραμένουσα { $residual } { $unit }, επιτρεπόμενη { $permissible }
wizard-production-passed-as-found = Ο ρότορας είναι ήδη εντός ανοχής και δεν χρειάζεται βάρος.

## Quick balance

wizard-quick-planes = Πόσα επίπεδα διόρθωσης;
wizard-quick-direction = Ποια φορά, κοιτώντας από το άκρο A;
wizard-quick-direction-note = Άκρο A είναι το άκρο στο οποίο στέκεστε. Τα πτερύγια αριθμούνται με τη φορά γωνιών.
wizard-quick-source = Από πού προέρχονται οι ενδείξεις;
wizard-quick-single-plane = Ένα επίπεδο
wizard-quick-two-plane = Δύο επίπεδα
wizard-quick-planes-note = Ένα επίπεδο αρκεί για στενό ρότορα, όπως οι περισσότεροι ανεμιστήρες. Ένας μακρύς ρότορας χρειάζεται δύο επίπεδα.
wizard-quick-no-tach = Χωρίς στροφόμετρο: μόνο πλάτη
wizard-quick-speed = Ταχύτ. ζυγοστάθμισης
wizard-quick-title = Γρήγορη ζυγοστάθμιση
wizard-quick-intro = Απαντήστε στις ερωτήσεις. Δεν χρειάζεται μάζα, διάσταση ή ακτίνα.
wizard-quick-optional-steps = Προαιρετικά
wizard-quick-blades = Πτερύγια
wizard-quick-blades-name = Αριθμός πτερυγίων
wizard-quick-radius = Ακτίνα
wizard-quick-radius-name = Ακτίνα δοκιμής
wizard-quick-plane-note = Και τα δύο πεδία είναι προαιρετικά. Το πτερύγιο 1 είναι στις 0°.
wizard-quick-more = Άλλες…
wizard-quick-more-name = Άλλες μέθοδοι διόρθωσης

## A run's step

wizard-run-calibration-title = Βαθμονόμηση γωνίας
wizard-run-unreliable = Αυτή η ένδειξη δεν είναι αξιόπιστη. Σταματήστε τον ρότορα και βρείτε την αιτία.
wizard-run-taken = Η λήψη της ένδειξης ολοκληρώθηκε. Σταματήστε τον ρότορα.
wizard-run-zones = Οι ζώνες είναι κατά { $class }.
wizard-run-initial-weights = Ο ρότορας έχει ήδη γνωστά βάρη
wizard-run-taken-off = Βγήκαν
wizard-run-left-on = Έμειναν
wizard-run-earlier-weights = Βάρη: { $run }
wizard-run-check-weights-note = Αν τοποθετήσατε διαφορετικά βάρη, καταχωρίστε αυτά που βρίσκονται πράγματι στον ρότορα. Δώστε 0 αν δεν υπάρχει βάρος.
wizard-run-suggested-mass = Πρόταση: { $mass }.
wizard-run-no-suggested-mass = Για να προταθεί ασφαλής μάζα, δώστε τη μάζα του ρότορα, την ακτίνα αυτού του επιπέδου και την ταχύτητα.
wizard-run-unit-lag = { $unit }, φάση ως υστέρηση
wizard-run-unit-lead = { $unit }, φάση ως προπορεία
wizard-run-readings = Ενδείξεις
wizard-run-amplitude-name = { $name }, πλάτος
wizard-run-at-phase = στις
wizard-run-phase-name = { $name }, φάση
wizard-run-speed = Ταχύτητα
wizard-run-edited = Μια ένδειξη αυτής της μέτρησης άλλαξε χειροκίνητα.
wizard-run-analyse-again = Νέα ανάλυση του αποθηκευμένου σήματος

## Taking a reading

wizard-read-use-typed = Χρήση των ενδείξεων
wizard-read-store-offset = Αποθήκ. μετατόπισης
wizard-read-calibration-fault = Υπάρχει πρόβλημα με τις μετρήσεις βαθμονόμησης. Δείτε την προειδοποίηση.
wizard-read-store-calibration = Αποθήκευση βαθμονόμησης
wizard-read-choose-recording = Επιλογή καταγραφής
wizard-read-again = Νέα λήψη
wizard-read-type = Πληκτρολόγηση
wizard-read-stop-typing = Κλείσιμο πεδίων
wizard-read-from-recording = Από καταγραφή…
wizard-read-point = Λήψη: { $point }
wizard-read-at-speed = Λήψη στις { $rpm } rpm
wizard-read-take = Λήψη ένδειξης
wizard-read-no-tach = Αναμονή για τον ρότορα
wizard-read-settling = Αναμονή σταθερής ταχύτητας
wizard-read-averaging = Μέσος όρος
wizard-read-cancel = Ακύρωση
wizard-read-accept = Αποδοχή τώρα

## The Report step

wizard-report-title = Αναφορά
wizard-solving = Υπολογισμός…
wizard-report-unchecked = Χωρίς έλεγχο
wizard-report-next-job = Επόμ. εργασία
wizard-report-next-job-note = Η εργασία αυτή μεταφέρεται στο ιστορικό. Με αποθηκευμένους συντελεστές, η επόμενη χρειάζεται μία μέτρηση και κανένα δοκιμαστικό βάρος.
wizard-report-next-job-note-no-phase = Η εργασία αυτή μεταφέρεται στο ιστορικό.
wizard-report-next-rotor = Επόμενος ρότορας ίδιου τύπου
wizard-report-same-rotor = Ξανά ο ίδιος ρότορας
wizard-report-last-serial = Η προηγούμενη εργασία είχε σειριακό αριθμό { $serial }.
wizard-report-finish-exercise = Ολοκληρώστε πρώτα την άσκηση.
wizard-report-needs-reading = Λάβετε πρώτα την αρχική ένδειξη.
wizard-report-save-pdf = Αποθήκευση αναφοράς σε PDF
wizard-report-save-job = Αποθήκ. εργασίας
wizard-report-coefficients-and-history = Συντελεστές και ιστορικό
wizard-report-history = Ιστορικό
wizard-report-pages = Σελίδες

## Saved coefficients

wizard-coefficients-truncated = Εδώ εμφανίζονται μόνο οι πρώτοι συντελεστές. Η αναφορά τούς περιέχει όλους.
wizard-coefficients-none = Δεν έχουν αποθηκευτεί ακόμη συντελεστές. Αποθηκεύονται όταν ξεκινάτε την επόμενη εργασία.
wizard-coefficients-mismatch = Οι αποθηκευμένοι συντελεστές αφορούν άλλα επίπεδα ή άλλους αισθητήρες και δεν μπορούν να χρησιμοποιηθούν.
wizard-coefficients-date = Αποθηκεύτηκαν από την εργασία της { $date }.
wizard-coefficients-undated = Αποθηκεύτηκαν από προηγούμενη εργασία.
wizard-coefficients-serial = Σειριακός αριθμός: { $serial }.
wizard-coefficients-speed = Ταχύτητα: { $rpm } rpm.
wizard-coefficients-tach-offset = Μετατόπιση στροφομέτρου { $degrees }°.
wizard-coefficients-save = Αποθήκευση από την εργασία
wizard-coefficients-forget = Διαγραφή αποθηκ. συντελεστών

## The report's fields

wizard-record-job = Εργασία
wizard-record-details = Στοιχεία
wizard-record-photographs = Φωτογραφίες
wizard-record-shop = Εταιρεία
wizard-record-customer = Πελάτης
wizard-record-site = Τόπος
wizard-record-machine = Μηχανή
wizard-record-order = Αρ. παραγγελίας
wizard-record-date = Ημ/νία
wizard-record-operator = Χειριστής
wizard-record-empty-note = Τα κενά πεδία παραλείπονται από την αναφορά.
wizard-record-instrument = Όργανο
wizard-record-sensors = Αισθητήρες
wizard-record-notes = Σημειώσεις
wizard-record-add-photograph = Προσθήκη φωτογραφίας…
wizard-record-photographs-full = { $count ->
    [one] Μια εργασία μπορεί να έχει έως { $count } φωτογραφία
   *[other] Μια εργασία μπορεί να έχει έως { $count } φωτογραφίες
}
wizard-record-photographs-note = Ή σύρετε αρχεία JPEG ή PNG στο παράθυρο. Οι φωτογραφίες εμφανίζονται στο τέλος της αναφοράς.
wizard-record-remove-photograph = Διαγραφή
wizard-record-remove-photograph-name = Διαγραφή φωτογραφίας { $number }
wizard-record-caption = Λεζάντα { $number }
wizard-record-shop-name = Επωνυμία
wizard-record-address = Διεύθυνση
wizard-record-logo = Λογότυπο
wizard-record-remove-logo = Διαγραφή λογοτύπου
wizard-record-choose-logo = Επιλογή λογοτύπου…
wizard-record-paper-letter = Letter
wizard-record-paper = Χαρτί
wizard-record-shop-note = Τα στοιχεία αυτά αποθηκεύονται σε αυτόν τον υπολογιστή και χρησιμοποιούνται σε κάθε αναφορά.

## Earlier jobs

wizard-history-change = Μεταβολή 1x
wizard-history-verdict = Πόρισμα
wizard-history-empty = Εδώ θα εμφανίζονται οι προηγούμενες εργασίες σε αυτόν τον τύπο ρότορα.
wizard-history-remove-photographs = Διαγραφή φωτογραφιών αυτών των εργασιών
wizard-history-remove-photographs-hint = Ελευθερώνει χώρο στο προφίλ για νέες φωτογραφίες
wizard-history-open = Άνοιγμα
wizard-history-open-name = Άνοιγμα εργασίας { $number }
wizard-history-open-hint = Ανοίγει ένα αντίγραφο, για προβολή ή εκτύπωση
wizard-history-delete = Διαγραφή
wizard-history-delete-name = Διαγραφή εργασίας { $number }

## The report's preview

wizard-preview-large = Μεγάλο
wizard-preview-width = Πλάτος
wizard-preview-whole-page = Όλη η σελίδα
wizard-preview-withheld = Η αναφορά είναι διαθέσιμη αφού τερματίσετε την άσκηση, στο βήμα «Αξιολόγηση».
wizard-preview-pending = Προετοιμασία σελίδων…
wizard-preview-page = Σελίδα { $page } από { $pages }

## The result of a check run

wizard-result-no-phase = Χωρίς φάση, η μέτρηση ελέγχου δείχνει το μέτρο της παραμένουσας αζυγοσταθμίας, αλλά όχι τη γωνία της. Για καλύτερο αποτέλεσμα, αφήστε αυτά τα βάρη στη θέση τους και ζυγοσταθμίστε ξανά.
wizard-result-uncertain-cause = Πιθανή αιτία: { $cause }
wizard-result-other-causes = Επίσης πιθανά: { $causes }.
wizard-result-ask-one = Κοιτάξτε τον ρότορα. Ισχύει αυτό;
wizard-result-ask-several = Κοιτάξτε τον ρότορα. Ποιο από αυτά ισχύει;
wizard-result-otherwise-trim = Αν όλα τα βάρη, η φορά περιστροφής και η φορά γωνιών είναι όπως δηλώθηκαν, κάντε μικροδιόρθωση.
wizard-result-ask-record = Κοιτάξτε τον ρότορα. Αν ισχύει κάποιο από αυτά, πατήστε το για να διορθωθεί η καταχώριση:
wizard-result-trim-title = Μικροδιόρθωση, με τα βάρη στη θέση τους
wizard-result-trim-plane = Επίπεδο { $plane }: { $weights }
wizard-result-trim-refused = Η μικροδιόρθωση δεν μπορεί να τοποθετηθεί στο επίπεδο { $plane }.
wizard-result-trim-needless = Το επίπεδο { $plane } δεν χρειάζεται μικροδιόρθωση.
wizard-result-confirm-hint = Η μέτρηση αυτή χρησιμοποιείται τότε για τους συντελεστές του πορίσματος και για τους αποθηκευμένους συντελεστές, και χρησιμοποιείται πάντα για μικροδιόρθωση. Επιλέξτε το πλαίσιο μόνο αφού επιθεωρήσετε τον ρότορα.
wizard-result-confirm = Έλεγξα τα βάρη αυτής της μέτρησης
wizard-result-apply-remedy = Επανατοποθέτηση βαρών
wizard-result-trim-anyway = Μικροδιόρθ. πάντως
wizard-result-trim = Μικροδιόρθωση
wizard-result-balance-again = Νέα ζυγοστάθμιση, από αυτή την κατάσταση
wizard-result-stop-exercise = Τέλος εδώ
wizard-result-stop-job = Αναφορά αποτελέσματος

wizard-result-grade-reached = Μαζί με την αβεβαιότητα: { $grade }. Τα σημάδια δείχνουν τα όρια.

## The table of runs

wizard-table-empty = Εδώ θα εμφανίζεται κάθε μέτρηση. Θα μπορείτε τότε να αλλάζετε τα βάρη και τις ενδείξεις της.
wizard-table-fitted-in-plane = Βάρη στο επίπεδο { $plane }
wizard-table-fitted = Βάρη
wizard-table-run = Μέτρηση
wizard-table-go-to = Μετάβαση: { $run }
wizard-table-weight = Επίπεδο { $plane }: { $mass } στις { $angle }
wizard-table-unread = χωρίς ένδειξη
wizard-table-speed-name = { $run }, ταχύτητα
wizard-table-left-on = έμειναν
wizard-table-weight-name = { $run }, επίπεδο { $plane }
wizard-table-removed = Αφαιρέθηκε
wizard-table-added-hint = Επιπλέον των βαρών που έμειναν στη θέση τους
wizard-table-weight-count = { $count ->
    [one] { $count } βάρος
   *[other] { $count } βάρη
}

## A propeller's static balance

wizard-stand-weigh = Μετρήστε τη ροπή κάθε πτερυγίου ως προς τον άξονα περιστροφής. Στα ελαφρύτερα πτερύγια προστίθεται μάζα, ώστε να εξισωθούν με το βαρύτερο.
wizard-stand-find-heavy-of-two = Βάλτε την έλικα σε αλφαδιασμένη βάση, χωρίς ρεύματα αέρα. Φέρτε τα πτερύγια οριζόντια και αφήστε τα. Ποιο πτερύγιο κατεβαίνει;
wizard-stand-find-heavy-of-three = Βάλτε την έλικα σε αλφαδιασμένη βάση, χωρίς ρεύματα αέρα, και περιμένετε να σταματήσει. Ποιο πτερύγιο είναι χαμηλότερα;
wizard-stand-find-light = Κρατήστε το πτερύγιο { $heavy } κατακόρυφα προς τα πάνω και αφήστε το απαλά. Ποιο από τα άλλα δύο πτερύγια ανεβαίνει;
wizard-stand-match-of-two = Κολλήστε μάζα με ταινία στο πτερύγιο { $blade }, στην ακτίνα σταθμού, ώσπου τα πτερύγια να μένουν οριζόντια.
wizard-stand-match-of-three = Κρατήστε το πτερύγιο { $upright } κατακόρυφα προς τα πάνω. Κολλήστε μάζα με ταινία στο πτερύγιο { $blade }, στην ακτίνα σταθμού, ώσπου η έλικα να μένει σε αυτή τη θέση.
wizard-stand-hub = Φέρτε το πτερύγιο 1 κατακόρυφα προς τα πάνω. Προσθέστε μάζα στην πλευρά της πλήμνης που ανεβαίνει, ώσπου η έλικα να μένει σε αυτή τη θέση.
wizard-stand-in-between = Δοκιμάστε και άλλες γωνίες: η έλικα πρέπει να μένει ακίνητη σε κάθε γωνία. Έπειτα τοποθετήστε τα βάρη μόνιμα, όπως επιτρέπει ο κατασκευαστής της έλικας.
wizard-stand-title = Στατική ζυγοστάθμιση, στάδιο { $stage }
wizard-stand-mass = Μάζα
wizard-stand-mass-name = Στατική μάζα
wizard-stand-hub-side = Από πτερύγιο 1
wizard-stand-hub-90 = Στις 90°
wizard-stand-hub-270 = Στις 270°
wizard-stand-place = Θέση βαρών
wizard-stand-on-hub = Στην πλήμνη
wizard-stand-as-taped = Όπου η ταινία
wizard-stand-hub-note = Η πλήμνη είναι η ασφαλέστερη θέση. Η ακτίνα της είναι μικρότερη, άρα χρειάζεται περισσότερη μάζα.
wizard-stand-rests = Η εικονική έλικα μένει ακίνητη.
wizard-stand-turns = Η εικονική έλικα στρέφεται όπως φαίνεται.
wizard-stand-blade = Πτερύγιο { $number }
wizard-stand-moment-name = Ροπή πτερυγίου { $number }
wizard-stand-weigh-virtual = Ζύγιση εικονικών πτερυγίων
wizard-stand-choose-blade = Επιλέξτε πρώτα πτερύγιο.
wizard-stand-next = Επόμενο στάδιο
wizard-stand-back = Προηγούμενο στάδιο
wizard-stand-skip = Παράλειψη στατικής ζυγοστάθμισης
wizard-stand-two-blades = Δύο πτερύγια
wizard-stand-three-blades = Τρία
wizard-stand-by-stand = Σε βάση
wizard-stand-by-moments = Με ροπές
wizard-stand-station-radius = Ακτίνα σταθμού
wizard-stand-hub-radius = Ακτίνα πλήμνης

## The solver's targets

wizard-targets-drop-plane = Χωρίς το επίπεδο { $plane }
wizard-targets-open = Στόχοι…
wizard-targets-least-squares = Ελάχ. τετράγωνα
wizard-targets-min-max = Min-max
wizard-targets-one-speed = Μόνο { $rpm } rpm, ως άκαμπτος ρότορας
wizard-targets-speeds = Ζυγοστάθμ. για
wizard-targets-all-speeds = Κάθε ταχύτητα
wizard-targets-points = Σημεία
wizard-targets-weighting = Βαρύτητα
wizard-targets-weighting-name = Βαρύτητα σημείου { $point }
wizard-targets-cap = Όριο, { $unit }
wizard-targets-cap-name = Όριο σημείου { $point }
wizard-targets-points-note = Ένα σημείο χωρίς βαρύτητα απλώς παρακολουθείται. Το όριο σημείου είναι η μέγιστη δόνηση που επιτρέπεται να παραμείνει σε αυτό.
wizard-targets-planes = Επίπεδα
wizard-targets-in-use = Σε χρήση
wizard-targets-in-use-name = Επίπεδο { $plane } σε χρήση
wizard-targets-mass-limit = Όριο μάζας
wizard-targets-mass-limit-name = Όριο μάζας επιπέδου { $plane }

## Advice for a trial run

wizard-advice-leave-on = Το τελευταίο δοκιμαστικό βάρος μείωσε τη δόνηση κατά { $percent } %. Καλύτερα να μείνει στη θέση του: επιλέξτε παρακάτω «{ $choice }».
wizard-advice-use-weight = Χρήση { $mass } στις { $angle }
wizard-advice-from-saved = Σύμφωνα με τους αποθηκευμένους συντελεστές, το βάρος αυτό μειώνει τη δόνηση.
wizard-advice-from-other-end = Η μάζα βασίζεται στην τελευταία δοκιμαστική μέτρηση. Το βάρος αυτό μειώνει τη δόνηση, αν τα δύο άκρα του ρότορα αποκρίνονται παρόμοια.
wizard-advice-size-only = Η μάζα βασίζεται στην τελευταία δοκιμαστική μέτρηση.
wizard-advice-weight = { $mass } στις { $angle }
wizard-advice-two-answers = Έως τώρα είναι δυνατές δύο διορθώσεις: { $one } ή { $other }. Αυτή η δοκιμαστική μέτρηση δείχνει ποια είναι η σωστή.

## The fields of a weight

wizard-weight-mass-name = { $name }, μάζα
wizard-weight-angle-name = { $name }, γωνία
wizard-weight-hole-depth = Βάθος οπής
wizard-weight-depth-name = { $name }, βάθος
wizard-weight-action-name = { $name }, ενέργεια
wizard-weight-place-name = { $name }, θέση
wizard-weight-whole-set = Όλο το σετ
wizard-weight-set-name = Σετ
wizard-weight-further-name = Επίπεδο { $plane }, βάρος { $number }
wizard-weight-add-in-plane = Προσθήκη βάρους στο επίπεδο { $plane }
wizard-weight-add = Προσθήκη βάρους
