## The analyser's pages

signals-tab-spectrum = Φάσμα
signals-tab-orders = Τάξεις
signals-tab-waterfall = Καταρράκτης
signals-tab-envelope = Περιβάλλουσα
signals-tab-cepstrum = Cepstrum
signals-tab-orbit = Τροχιά
signals-tab-run-up = Ράμπα
signals-tab-bump-test = Δοκιμή κρούσης
signals-tab-trend = Τάση
signals-tab-active = Ενεργή ζυγοστάθμιση
signals-listening = Μέτρηση για λίγα δευτερόλεπτα…
signals-no-signal = Χωρίς σήμα
signals-peak-list = { $channel }: υψηλότερες γραμμές
signals-orders-empty = Το φάσμα τάξεων χρειάζεται στροφόμετρο και λίγα δευτερόλεπτα περιστροφής.
signals-envelope-empty = Η περιβάλλουσα χρειάζεται λίγα δευτερόλεπτα σήματος και μια ζώνη μέσα στο εύρος συχνοτήτων του σήματος.
signals-orbit-empty = Η τροχιά χρειάζεται στροφόμετρο, καθώς και έναν οριζόντιο και έναν κατακόρυφο αισθητήρα στο ίδιο έδρανο. Ορίστε τις θέσεις και τις διευθύνσεις τους στην ενότητα «Αισθητήρες» και λειτουργήστε τον ρότορα.
signals-speed-map-empty = Ο χάρτης ως προς την ταχύτητα χρειάζεται στροφόμετρο και μεταβαλλόμενη ταχύτητα. Επιταχύνετε ή επιβραδύνετε τον ρότορα.
signals-virtual-stopped = Ο εικονικός ρότορας είναι σταματημένος. Ξεκινήστε τον από την επάνω γραμμή.
signals-channels-and-units = Κανάλια και μονάδες
signals-channel-1x = 1x, { $channel }
signals-vector = { $amplitude } { $unit } στις { $phase }
signals-statistics = RMS { $rms } και κορυφή { $peak } { $unit }. Συντελεστής κορυφής { $crest }, λοξότητα { $skewness }, κύρτωση { $kurtosis }.
signals-speed-changing = Η ταχύτητα μεταβάλλεται. Τα ονόματα των γραμμών και οι υποδείξεις βλαβών εμφανίζονται όταν η ταχύτητα είναι σταθερή.
signals-release = Συνέχεια
signals-hold = Πάγωμα
signals-stop-recording = Διακοπή ({ $seconds } s)
signals-record = Καταγραφή…
signals-export-spectrum = Εξαγωγή φάσματος…

signals-examined = Κανάλι
signals-examined-name = Αναλυόμενο κανάλι

## The analyser's settings

signals-range-up-to = Έως { $hertz } Hz
signals-range-by-speed = Βάσει ταχύτητας
signals-range-all = Όλο
signals-range = Εύρος
signals-orders-note = Η δειγματοληψία γίνεται ως προς τη γωνία του άξονα, οπότε οι γραμμές μένουν καθαρές ενώ αλλάζει η ταχύτητα.
signals-cepstrum-note = Οι ισαπέχουσες γραμμές, όπως οι αρμονικές ή οι πλευρικές ζώνες, δίνουν εδώ μία κορυφή.
signals-orbit-note = Ο οριζόντιος αισθητήρας δείχνει προς τα δεξιά του διαγράμματος και ο κατακόρυφος προς τα πάνω. Το κενό είναι ακριβώς πριν από την κουκκίδα του στροφομέτρου.
signals-window-and-averaging = Παράθυρο και μέσος όρος
signals-axis-orders = Τάξεις
signals-axis = Συχνότητα
signals-amplitude-linear = Γραμμικό
signals-amplitude-density = Πυκνότητα
signals-amplitude = Πλάτος
signals-cursor-single = Απλός
signals-cursor-harmonics = Αρμονικές
signals-cursor-sidebands = Πλευρικές
signals-cursor = Δρομέας
signals-cursor-spacing = Απόσταση πλευρικών
signals-overlay = Υπέρθεση
signals-overlay-peak-hold = Μέγιστα
signals-overlay-stored = Μνήμη
signals-overlay-stored-hint = Αποθηκεύει αυτό το φάσμα για σύγκριση. Μπορείτε επίσης να ανοίξετε φάσμα που έχει εξαχθεί.
signals-overlay-other-unit = Το αποθηκευμένο φάσμα είναι σε { $unit } και εμφανίζεται μόνο σε αυτή τη μονάδα.
signals-waterfall-lines = Γραμμές
signals-waterfall-by-time = Χρώματα ως προς χρόνο
signals-waterfall-by-speed = Χρώματα ως προς ταχύτητα
signals-waterfall-kind = Προβολή
signals-waterfall-note = Οι γραμμές που ακολουθούν την ταχύτητα είναι λοξές. Ο συντονισμός ή ο βόμβος δικτύου δίνει κατακόρυφη γραμμή.
signals-band = Ζώνη
signals-band-automatic = Αυτόματη
signals-band-manual = Χειροκίνητη
signals-band-automatic-note = Επιλέγεται η ζώνη με τις οξύτερες κρούσεις. Οι κρούσεις των εδράνων εμφανίζονται ως γραμμές στο φάσμα περιβάλλουσάς της.
signals-band-from = Ζώνη από
signals-band-to = Ζώνη έως
signals-window = Παράθυρο
signals-resolution-option = { $hertz } Hz, σε { $seconds } s
signals-resolution = Ανάλυση
signals-averaging-none = Χωρίς
signals-averaging-count = { $count ->
    [one] { $count } φάσμα
   *[other] { $count } φάσματα
}
signals-averaging = Μέσος όρος
signals-stated-speed = Ταχύτητα ρότορα
signals-stated-speed-name = Δηλωμένη ταχύτητα
signals-stated-speed-note = Δεν υπάρχει στροφόμετρο που να μετρά την ταχύτητα. Πληκτρολογήστε την για να αναγνωριστούν οι γραμμές. Αρκεί η ταχύτητα της πινακίδας.

## The run-up

signals-run-up-empty = Εδώ σχεδιάζεται η 1x ως προς την ταχύτητα, ενώ ο ρότορας επιταχύνει ή επιβραδύνει ελεύθερα.
signals-run-up-heading = Βρείτε τις κρίσιμες ταχύτητες
signals-run-up-needs-tach = Η ράμπα ταχύτητας χρειάζεται στροφόμετρο.
signals-run-up-guide-virtual = Ο εικονικός ρότορας επιταχύνει αυτόματα, σε 24 δευτερόλεπτα.
signals-run-up-guide-running = Αυξήστε αργά την ταχύτητα, ή σβήστε τον κινητήρα και αφήστε τον ρότορα να επιβραδύνει ελεύθερα. Μην υπερβείτε ποτέ την ταχύτητα λειτουργίας.
signals-run-up-finish = Τέλος
signals-run-up-guide-recording = Όλη η καταγραφή αναλύεται σε ένα βήμα.
signals-read-recording = Ανάλυση της καταγραφής
signals-run-up-guide-idle = Ξεκινήστε τη μέτρηση. Έπειτα επιταχύνετε τον ρότορα ή αφήστε τον να επιβραδύνει ελεύθερα.
signals-run-up-begin = Έναρξη ράμπας
signals-run-up-open = Άνοιγμα πίνακα…
signals-run-up-open-hint = Με στήλες για rpm, πλάτος (amplitude) και φάση (phase)
signals-run-up-delete = Διαγραφή
signals-run-up-criticals = Κρίσιμες ταχύτητες

## The bump test

signals-bump-empty = Εδώ εμφανίζεται η δόνηση μετά από κάθε χτύπημα, μαζί με το φάσμα της.
signals-bump-saved-virtual = Η αποθηκευμένη δοκιμή αφορά τον εικονικό ρότορα. Εμφανίζεται μόνο όταν αυτός είναι η πηγή.
signals-bump-saved-real = Η αποθηκευμένη δοκιμή αφορά πραγματική μηχανή. Δεν εμφανίζεται όσο η πηγή είναι ο εικονικός ρότορας.
signals-bump-heading = Βρείτε τις ιδιοσυχνότητες
signals-bump-frequencies = Ιδιοσυχνότητες
signals-bump-guide-recording = Όλη η καταγραφή αναλύεται σε ένα βήμα. Πρέπει να περιέχει τουλάχιστον δύο χτυπήματα.
signals-bump-guide-virtual = Ο εικονικός ρότορας σταματά και εσείς χτυπάτε το έδρανο A.
signals-bump-guide-idle = Σταματήστε τον ρότορα και κλειδώστε την παροχή του κινητήρα. Αφήστε τους αισθητήρες στη θέση τους και χρησιμοποιήστε μαλακό σφυρί.
signals-bump-begin = Έναρξη δοκιμής κρούσης
signals-bump-delete = Διαγραφή
signals-bump-guide-listening = Χτυπήστε το κέλυφος του εδράνου στη διεύθυνση του αισθητήρα. Περιμένετε να καταμετρηθεί το χτύπημα και χτυπήστε ξανά στο ίδιο σημείο.
signals-bump-strike = Χτύπημα
signals-bump-count = Χτυπήματα: { $count } από { $wanted }
signals-bump-finish = Τέλος τώρα
signals-bump-cancel = Ακύρωση
signals-bump-rotor-turns = Το στροφόμετρο δείχνει ότι ο ρότορας περιστρέφεται. Σταματήστε τον ρότορα.
signals-bump-no-speeds = Δώστε τις ταχύτητες στην ενότητα «Ρότορας», για να συγκριθούν με αυτές τις συχνότητες.
signals-bump-none-near = Καμία από αυτές τις ιδιοσυχνότητες δεν είναι κοντά σε ταχύτητα αυτής της εργασίας.
signals-bump-other-directions = Η μηχανή μπορεί να έχει άλλες ιδιοσυχνότητες σε άλλη διεύθυνση.

## The trend

signals-trend-empty = Μετά την πρώτη εγγραφή, εδώ σχεδιάζονται οι στάθμες και οι γραμμές των εδράνων ως προς τον χρόνο.
signals-trend-heading = Παρακολουθήστε τη μηχανή στον χρόνο
signals-trend-begin = Έναρξη τάσης…
signals-trend-stop = Διακοπή καταγραφής
signals-trend-resume = Συνέχιση καταγραφής
signals-trend-needs-source = Επιλέξτε πρώτα ζωντανή πηγή.
signals-trend-records = Εγγραφές στο { $file }: { $count }.
signals-trend-next-record = Επόμενη εγγραφή σε { $seconds } s.
signals-trend-open = Άνοιγμα…
signals-trend-new = Νέα…
signals-trend-plan = Εγγραφή
signals-trend-seconds-name = Δευτερόλεπτα ανά εγγραφή
signals-trend-plan-every = κάθε
signals-trend-minutes-name = Λεπτά μεταξύ εγγραφών
signals-trend-keep-signals = Αποθήκευση και κάθε πρωτογενούς σήματος
signals-trend-indicator = Γράφημα
signals-trend-indicator-name = Δείκτης
signals-trend-levels = Προσοχή, συναγ.
signals-trend-alert-level = Στάθμη προσοχής
signals-trend-alarm-level = Στάθμη συναγερμού
signals-trend-over-alarm = Πάνω από τη στάθμη συναγερμού: { $indicators }.
signals-trend-over-alert = Πάνω από τη στάθμη προσοχής: { $indicators }.
signals-trend-none-over = Κανένας δείκτης δεν ξεπερνά τη στάθμη προσοχής του.

## Active balancing

signals-active-empty = Μετά την έναρξη, εδώ εμφανίζονται η 1x, οι δύο μάζες και το ιστορικό τους.
signals-active-advised-setting = Συνιστώμενες θέσεις
signals-active-head = Κεφαλή ζυγοστάθμ.
signals-active-heading = Ζυγοστάθμιση ενώ λειτουργεί ο ρότορας
signals-active-guide-head = Μια κεφαλή ζυγοστάθμισης μετακινεί δύο ίσες μάζες ενώ λειτουργεί ο εικονικός ρότορας, και κρατά την 1x εντός μιας νεκρής ζώνης.
signals-active-guide-person = Το Heavyspot παρακολουθεί την 1x. Όταν η 1x βγει από τη νεκρή ζώνη, το Heavyspot δείχνει πού να βάλετε δύο ίσες μάζες.
signals-active-mover-head = Κεφαλή
signals-active-mover-person = Χειριστής
signals-active-mover = Κίνηση από
signals-active-band-note = Αν το πεδίο είναι κενό, η νεκρή ζώνη είναι περίπου το 10 % της αρχικής δόνησης.
signals-active-start = Έναρξη
signals-active-band = Νεκρή ζώνη
signals-active-positions-unit = ανά περιστρ.
signals-active-positions = Θέσεις
signals-active-mass-angles = Μάζες στις
signals-active-mass = Μάζα { $number }
signals-active-positions-note = Οι θέσεις ισαπέχουν, ξεκινώντας από το σημάδι μηδενός. Για αυλάκι, δώστε 360.
signals-active-waiting = Αναμονή για τον ρότορα
signals-active-masses-moved = Μετακίνησα τις μάζες
signals-active-resume = Συνέχεια
signals-active-guide-turning = Κρατήστε την ταχύτητα σταθερή.
signals-active-guide-still = Λειτουργήστε τον ρότορα στη συνηθισμένη του ταχύτητα.
signals-active-stop = Παύση μικροδιόρθ.
signals-active-end = Τέλος ενεργής ζυγοστάθμισης
signals-active-stop-rotor = Σταματήστε τον ρότορα πριν αγγίξετε τις μάζες.
signals-active-virtual = Στον εικονικό ρότορα
signals-active-fouling = Συσσωρεύεται επικάθιση
signals-active-shed-lump = Απόσπαση κομματιού
