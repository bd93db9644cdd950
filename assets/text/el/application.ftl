## The commands in the menus

command-save-as = Αποθήκευση ως…
command-redo = Επανάληψη
command-new-quick = Νέα γρήγορη ζυγοστάθμιση
command-new-job = Νέα εργασία
command-open = Άνοιγμα…
command-save = Αποθήκευση
command-export-runs = Εξαγωγή μετρήσεων…
command-report = Αναφορά σε PDF…
command-close = Κλείσιμο εργασίας
command-quit = Έξοδος
command-undo = Αναίρεση
command-delete-last-run = Διαγραφή τελευταίας μέτρησης
command-delete-all-runs = Διαγρ. όλων των μετρήσεων
command-balance = Ζυγοστάθμιση
command-rotor = Ρότορας
command-signals = Σήματα
command-training = Εκπαίδευση
command-tools = Εργαλεία
command-present = Παρουσίαση μαθήματος
command-bench = Προβολή πάγκου
command-hands-free = Αυτόματη λήψη
command-help = Γωνίες και συντομεύσεις
command-log = Ημερολόγιο

## The names of edits to the job. Each follows "Undo:" or "Redo:" in the menu

undo-name = Αλλαγή ονόματος
undo-notes = Αλλαγή σημειώσεων
undo-units = Αλλαγή μονάδων
undo-record = Αλλαγή στοιχείων εργασίας
undo-add-photograph = Προσθήκη φωτογραφίας
undo-caption = Αλλαγή λεζάντας
undo-remove-photograph = Διαγραφή φωτογραφίας
undo-remove-past-photographs = Διαγραφή φωτογραφιών ιστορικού
undo-delete-run = Διαγραφή μέτρησης
undo-delete-runs = Διαγραφή μετρήσεων
undo-import-runs = Εισαγωγή μετρήσεων πίνακα
undo-fix-record = Διόρθωση καταχώρισης
undo-next-job = Έναρξη επόμενης εργασίας
undo-delete-job = Διαγραφή εργασίας
undo-save-coefficients = Αποθήκευση συντελεστών
undo-use-coefficients = Επιλογή συντελεστών
undo-forget-coefficients = Διαγραφή αποθηκευμένων συντελεστών
undo-store-calibration = Αποθήκευση βαθμονόμησης
undo-take-calibration = Εισαγωγή βαθμονόμησης
undo-visit-machine = Επιθεώρηση μηχανής
undo-end-exercise = Τερματισμός άσκησης
undo-run-up = Αλλαγή ράμπας
undo-bump-test = Αλλαγή δοκιμής κρούσης
undo-trend-settings = Αλλαγή ρυθμίσεων τάσης
undo-tool-entries = Αλλαγή δεδομένων εργαλείου
undo-take-reading = Λήψη ένδειξης

## The names of edits to the method

undo-seat = Νέο μοντάρισμα ρότορα
undo-static-balance = Αλλαγή στατικής ζυγοστάθμισης
undo-targets = Αλλαγή στόχων
undo-method = Αλλαγή μεθόδου

## The names of edits to the rotor

undo-rotor = Αλλαγή ρότορα
undo-direction = Αλλαγή φοράς
undo-tolerance = Αλλαγή ανοχής
undo-plane-count = Αλλαγή αριθμού επιπέδων
undo-plane-roles = Επιλογή επιπέδων
undo-fitting = Αλλαγή μεθόδου διόρθωσης
undo-mass-limit = Αλλαγή ορίου μάζας
undo-machine = Αλλαγή μηχανής

## The names of edits to a run

undo-fit-weights = Τοποθέτηση βαρών
undo-add-run = Προσθήκη μέτρησης
undo-reading = Αλλαγή ένδειξης
undo-repeat-run = Επανάληψη μέτρησης
undo-try-another-mass = Δοκιμή άλλης μάζας
undo-confirm-reading = Επιβεβαίωση ένδειξης
undo-run = Αλλαγή μέτρησης

## The names of edits to the set-up

undo-source = Αλλαγή πηγής
undo-loop-back = Αλλαγή δοκιμής βρόχου
undo-add-sensor = Προσθήκη αισθητήρα
undo-remove-sensor = Διαγραφή αισθητήρα
undo-calibration = Αλλαγή βαθμονόμησης
undo-calibration-of-runs = Αλλαγή βαθμονόμησης των μετρήσεων
undo-phase-sense = Αλλαγή σύμβασης φάσης
undo-simulated-faults = Αλλαγή προσομοιωμένων βλαβών
undo-setup = Αλλαγή διάταξης

## The titles of a job's steps

app-step-quick = Διάταξη
app-step-method = Μέθοδος
app-step-stand = Στατική ζυγοστ.
app-step-rotor = Ρότορας
app-step-sensors = Αισθητήρες
app-step-debrief = Αξιολόγηση
app-step-report = Αναφορά
app-step-correction = Διόρθωση
app-step-trim = Μικροδιόρθ. { $number }
app-step-result = Αποτέλεσμα { $number }

## What to do for a run. Several of these are put one after another

instruction-speed-at = Λειτουργήστε τον ρότορα στις { $rpm } rpm.
instruction-speed-at-most = Λειτουργήστε τον ρότορα περίπου στις { $rpm } rpm ή χαμηλότερα.
instruction-speed-slow = Λειτουργήστε τον ρότορα στο 1/7 της ταχύτητας ζυγοστάθμισης ή χαμηλότερα.
instruction-speed-any = Λειτουργήστε τον ρότορα σε σταθερή ταχύτητα που μπορείτε να επαναλάβετε.
instruction-speed-as-before = Λειτουργήστε τον ρότορα στην ίδια ταχύτητα.
instruction-speed-each = Λειτουργήστε τον ρότορα σε καθεμία από τις ταχύτητες.
instruction-restore-removed-mass = Μετά από αυτή τη μέτρηση αφαιρέθηκε μάζα. Αν η μάζα δεν μπορεί να αποκατασταθεί, μην επαναλάβετε τη μέτρηση: ξεκινήστε την εργασία από την αρχή.
instruction-restore-bare = Για να επαναλάβετε αυτή τη μέτρηση, αναιρέστε πρώτα ό,τι τοποθετήθηκε για τη μέτρηση «{ $run }». Ο ρότορας δεν πρέπει να έχει πρόσθετο βάρος.
instruction-restore-own-weights = Για να επαναλάβετε αυτή τη μέτρηση, αναιρέστε πρώτα ό,τι τοποθετήθηκε για τη μέτρηση «{ $run }». Ο ρότορας πρέπει να έχει μόνο τα βάρη της μέτρησης που επαναλαμβάνετε.
instruction-stop = Σταματήστε τον ρότορα.
instruction-turn-back-to-fit = Στρέψτε τον ρότορα πίσω στη θέση μονταρίσματος της αρχικής μέτρησης.
instruction-keep-trial = Αφήστε τα δοκιμαστικά βάρη στη θέση τους.
instruction-take-off-trial = Βγάλτε όλα τα δοκιμαστικά βάρη.
instruction-keep-calibration = Αφήστε το βάρος βαθμονόμησης στη θέση του.
instruction-take-off-calibration = Βγάλτε το βάρος βαθμονόμησης.
instruction-keep-earlier = Αφήστε τα προηγούμενα βάρη στη θέση τους.
instruction-take-off-earlier = Βγάλτε όλα τα προηγούμενα βάρη.
instruction-safety-propeller = Πριν αγγίξετε πτερύγιο: ανάφλεξη στο OFF, κλειδί βγαλμένο, μείγμα στη θέση αποκοπής (cut-off). Θεωρείτε πάντα ότι ο κινητήρας μπορεί να πάρει μπροστά. Τακάρετε τους τροχούς, δέστε τα καλώδια και κρατήστε όλους μακριά από την έλικα.
instruction-safety = Αν ο ρότορας δεν έχει σημάδι μηδενός, σημαδέψτε τώρα τις 0°. Τοποθετήστε προφυλακτήρα και μένετε έξω από το επίπεδο περιστροφής όσο λειτουργεί ο ρότορας.
instruction-turn-back-to-run = Στρέψτε τον ρότορα πίσω στην πρώτη θέση μονταρίσματος.
instruction-place-sensor = Βάλτε τον αισθητήρα στη θέση «{ $place }».
instruction-type = Έπειτα πληκτρολογήστε τις ενδείξεις.
instruction-record = Καταγράψτε το σήμα και επιλέξτε το αρχείο.
instruction-read = Έπειτα λάβετε την ένδειξη.
instruction-read-virtual-at = Λάβετε την ένδειξη. Ο εικονικός ρότορας λειτουργεί αυτόματα στις { $rpm } rpm.
instruction-read-virtual = Με τον εικονικό ρότορα αρκεί να λάβετε την ένδειξη.
instruction-leave-weights = Μην αλλάξετε τα βάρη.
instruction-point-unread = Το σημείο «{ $point }» δεν έχει ακόμη ένδειξη.
instruction-read-recording = Έπειτα λάβετε την ένδειξη από καταγραφή.
instruction-move-sensor = Σταματήστε τον ρότορα και μεταφέρετε τον αισθητήρα στη θέση «{ $place }».
instruction-read-next = Έπειτα λάβετε την επόμενη ένδειξη.
instruction-take-off-loose = Βγάλτε πρώτα { $weights }.
instruction-initial-repeat = Σταματήστε τον ρότορα και ξεκινήστε τον ξανά. Μην αλλάξετε τίποτα.
instruction-initial-propeller = Βγάλτε τα παλιά βάρη δυναμικής ζυγοστάθμισης. Μη βγάζετε ποτέ τα βάρη στατικής ζυγοστάθμισης.
instruction-initial-with-weights = Καταχωρίστε τα βάρη που βρίσκονται στον ρότορα.
instruction-initial = Μην τοποθετήσετε ακόμη βάρος.
instruction-slow-roll = Μην αλλάξετε τίποτα στον ρότορα. Περιστρέψτε τον αργά, ώστε οι αισθητήρες να μετρούν μόνο την εκτροπή του.
instruction-index-with-rotation = Σταματήστε τον ρότορα. Χωρίς πρόσθετο βάρος, στρέψτε τον πάνω στην ιδιοσυσκευή του κατά { $angle } με τη φορά περιστροφής. Το σημάδι του στροφομέτρου μένει στην ιδιοσυσκευή.
instruction-index-against-rotation = Σταματήστε τον ρότορα. Χωρίς πρόσθετο βάρος, στρέψτε τον πάνω στην ιδιοσυσκευή του κατά { $angle } αντίθετα στη φορά περιστροφής. Το σημάδι του στροφομέτρου μένει στην ιδιοσυσκευή.
instruction-calibration-next = Σταματήστε τον ρότορα. Βγάλτε το τελευταίο βάρος και τοποθετήστε αυτό το βάρος ακριβώς στη γωνία του.
instruction-calibration-first = Σταματήστε τον ρότορα και τοποθετήστε αυτό το βάρος ακριβώς στη γωνία του.
instruction-trial-first = { $count ->
    [one] Σταματήστε τον ρότορα και τοποθετήστε γερά αυτό το δοκιμαστικό βάρος.
   *[other] Σταματήστε τον ρότορα και τοποθετήστε γερά αυτά τα δοκιμαστικά βάρη.
}
instruction-trial-keep-old = { $count ->
    [one] Σταματήστε τον ρότορα. Αφήστε τα παλιά βάρη στη θέση τους και τοποθετήστε επιπλέον αυτό το δοκιμαστικό βάρος.
   *[other] Σταματήστε τον ρότορα. Αφήστε τα παλιά βάρη στη θέση τους και τοποθετήστε επιπλέον αυτά τα δοκιμαστικά βάρη.
}
instruction-trial-take-off-old = { $count ->
    [one] Σταματήστε τον ρότορα. Βγάλτε τα παλιά βάρη και τοποθετήστε αυτό το δοκιμαστικό βάρος.
   *[other] Σταματήστε τον ρότορα. Βγάλτε τα παλιά βάρη και τοποθετήστε αυτά τα δοκιμαστικά βάρη.
}
instruction-trial-take-off-all = { $count ->
    [one] Σταματήστε τον ρότορα. Βγάλτε όλα τα προηγούμενα βάρη και τοποθετήστε αυτό το δοκιμαστικό βάρος.
   *[other] Σταματήστε τον ρότορα. Βγάλτε όλα τα προηγούμενα βάρη και τοποθετήστε αυτά τα δοκιμαστικά βάρη.
}
instruction-trial-take-off-last = { $count ->
    [one] Σταματήστε τον ρότορα. Βγάλτε το τελευταίο δοκιμαστικό βάρος και τοποθετήστε αυτό το δοκιμαστικό βάρος.
   *[other] Σταματήστε τον ρότορα. Βγάλτε τα τελευταία δοκιμαστικά βάρη και τοποθετήστε αυτά τα δοκιμαστικά βάρη.
}
instruction-trial-keep-correction = { $count ->
    [one] Σταματήστε τον ρότορα. Αφήστε τα βάρη διόρθωσης στη θέση τους και τοποθετήστε επιπλέον αυτό το δοκιμαστικό βάρος.
   *[other] Σταματήστε τον ρότορα. Αφήστε τα βάρη διόρθωσης στη θέση τους και τοποθετήστε επιπλέον αυτά τα δοκιμαστικά βάρη.
}
instruction-trial-after-removal = { $count ->
    [one] Σταματήστε τον ρότορα. Αφήστε τον όπως ήταν στην τελευταία δοκιμαστική μέτρηση και τοποθετήστε αυτό το δοκιμαστικό βάρος.
   *[other] Σταματήστε τον ρότορα. Αφήστε τον όπως ήταν στην τελευταία δοκιμαστική μέτρηση και τοποθετήστε αυτά τα δοκιμαστικά βάρη.
}
instruction-trial-keep-last = { $count ->
    [one] Σταματήστε τον ρότορα. Αφήστε το τελευταίο δοκιμαστικό βάρος στη θέση του και τοποθετήστε επιπλέον αυτό το δοκιμαστικό βάρος.
   *[other] Σταματήστε τον ρότορα. Αφήστε τα τελευταία δοκιμαστικά βάρη στη θέση τους και τοποθετήστε επιπλέον αυτά τα δοκιμαστικά βάρη.
}
instruction-check-refit = Σταματήστε τον ρότορα. { $refit }. Ελέγξτε ότι όλα είναι σφιγμένα.
instruction-check = Ελέγξτε ότι όλα είναι σφιγμένα.

## A step's main button, where a result is withheld

app-way-out-repeat = Επανάληψη: { $run }
app-way-out-new-trials = Νέες δοκιμαστικές μετρήσεις
app-saved-coefficients-dropped = Οι αποθηκευμένοι συντελεστές δεν χρησιμοποιούνται πια. Αν έγινε κατά λάθος, επιλέξτε «{ $undo }» στο μενού «{ $menu }».
app-way-out-store-offset = Αποθήκ. μετατόπισης
app-way-out-enter-rotor = Εισαγωγή στοιχείων ρότορα
app-way-out-second-plane = Ζυγοστάθμιση σε δύο επίπεδα

## Typed readings

app-typed-needs-amplitude = Δώστε το πλάτος για το σημείο «{ $point }».
app-typed-needs-phase = Δώστε τη φάση για το σημείο «{ $point }».

## Live readings

app-reading-needs-mass = Δώστε πρώτα τη μάζα του βάρους.
app-reading-with-no-unit = { $amplitude } στις { $phase }
app-reading-signal-not-kept = Η ένδειξη λήφθηκε, αλλά το σήμα της δεν αποθηκεύτηκε

app-spectrum-of-initial-run = Αρχική μέτρηση, { $point }

## Corrections, and the next job

app-runs-full-title = Δεν μπορούν να προστεθούν άλλες μετρήσεις
app-runs-full = { $count ->
    [one] Μια εργασία μπορεί να έχει έως { $count } μέτρηση.
   *[other] Μια εργασία μπορεί να έχει έως { $count } μετρήσεις.
}
app-machine-calibrated = Η μηχανή βαθμονομήθηκε. Στο εξής, μία μέτρηση δίνει τη διόρθωση.
app-record-fixed = Καταχωρίστηκε: { $statement }. Η εργασία υπολογίζεται ξανά.
app-history-full-title = Το ιστορικό είναι πλήρες
app-history-full = { $count ->
    [one] Ένα προφίλ μπορεί να έχει έως { $count } εργασία. Διαγράψτε κάποιες εργασίες ή ξεκινήστε νέο προφίλ.
   *[other] Ένα προφίλ μπορεί να έχει έως { $count } εργασίες. Διαγράψτε κάποιες εργασίες ή ξεκινήστε νέο προφίλ.
}

app-overload = Το επίπεδο { $plane } θα είχε συνολικά { $mass }, πάνω από το όριό του ({ $limit }).
app-overload-take-off = Βγάλτε πρώτα τα βάρη που βρίσκονται σε αυτό το επίπεδο.

## The bench view, which has large type and little room

app-bench-compensated = { $run }, με αντιστάθμιση
app-bench-live = Ζωντανά
app-bench-awaits-rotor = Αναμονή για τον ρότορα
app-bench-settling = Η μέτρηση αρχίζει σύντομα. Αν αυτό το βάρος δεν έχει τοποθετηθεί ακόμη, σταματήστε τον ρότορα.
app-awaits-steady-speed = Αναμονή σταθερής ταχύτητας
app-taking-reading = Λήψη ένδειξης
app-bench-unreliable = Μη αξιόπιστη ένδειξη
app-bench-taken-with-warning = Ένδειξη έτοιμη, με προειδοποίηση
app-bench-taken = Ένδειξη έτοιμη
app-bench-calculating = Υπολογισμός…
app-bench-not-final = Ο ρότορας άλλαξε σε επόμενες μετρήσεις, άρα αυτό δεν είναι το τελικό αποτέλεσμα.

## The bench view's weights

app-bench-withheld = Δεν μπορεί να δοθεί διόρθωση
app-bench-refusal = Επίπεδο { $plane }: { $reason }
app-bench-cannot-fit = Τα βάρη δεν μπορούν να τοποθετηθούν
app-bench-already-checked = Αυτή η μέτρηση ελέγχου έχει ήδη γίνει. Μην τοποθετήσετε ξανά αυτά τα βάρη.
app-bench-in-tolerance = Ο ρότορας είναι ήδη εντός ανοχής.
app-bench-moved-by-hand = Τα βάρη αυτά μετακινήθηκαν χειροκίνητα στο σχέδιο.
app-bench-needs-mass-back = Η διόρθωση αυτή ισχύει μόνο αν αποκατασταθεί η μάζα που αφαιρέθηκε.
app-bench-poor-forecast = { $forecast } Μην τοποθετήσετε ακόμη μόνιμα βάρη.
app-bench-nothing-to-fit = Καμία τοποθέτηση
app-bench-plane-radius = Επίπεδο { $plane }, ακτίνα { $radius }
app-bench-plane-trial-radius = Επίπεδο { $plane }, στην ακτίνα δοκιμής
app-bench-plane = Επίπεδο { $plane }
app-bench-count-same-way = Μετράτε όλες τις γωνίες με την ίδια φορά από το σημάδι μηδενός.
app-bench-count-clockwise-with = Μετρήστε δεξιόστροφα από το σημάδι μηδενός, κοιτώντας από το άκρο { $end }: με τη φορά περιστροφής.
app-bench-count-clockwise-against = Μετρήστε δεξιόστροφα από το σημάδι μηδενός, κοιτώντας από το άκρο { $end }: αντίθετα στη φορά περιστροφής.
app-bench-count-anticlockwise-with = Μετρήστε αριστερόστροφα από το σημάδι μηδενός, κοιτώντας από το άκρο { $end }: με τη φορά περιστροφής.
app-bench-count-anticlockwise-against = Μετρήστε αριστερόστροφα από το σημάδι μηδενός, κοιτώντας από το άκρο { $end }: αντίθετα στη φορά περιστροφής.

## What hands-free running is doing

app-hands-free-no-source = Η αυτόματη λήψη χρειάζεται ζωντανό σήμα
app-hands-free-awaits-user = Αναμονή για εσάς
app-hands-free-stop-to-go-on = Σταματήστε τον ρότορα για το επόμενο βήμα
app-hands-free-awaits-stop = Αναμονή να σταματήσει ο ρότορας
app-hands-free-awaits-start = Αναμονή να ξεκινήσει ο ρότορας
app-hands-free-awaits-speed = Αναμονή για { $rpm } rpm
app-hands-free-awaits-slow-roll = Αναμονή για αργή περιστροφή κάτω από { $rpm } rpm

## Whether the live source is ready

app-channel = Κανάλι { $number }
app-input-has-signal = { $sensor }: υπάρχει σήμα.
app-input-samples-lost = { $count ->
    [one] Χάθηκαν δείγματα { $count } φορά. Η λήψη ξαναρχίζει μετά από κάθε απώλεια.
   *[other] Χάθηκαν δείγματα { $count } φορές. Η λήψη ξαναρχίζει μετά από κάθε απώλεια.
}
app-input-no-tach = Δεν υπάρχουν ακόμη σταθεροί παλμοί στροφομέτρου. Λειτουργήστε τον ρότορα και ελέγξτε τη σκόπευση και το κανάλι του στροφομέτρου.
app-input-no-line = Το φάσμα δεν έχει ακόμη καθαρή γραμμή κοντά στην ταχύτητα ζυγοστάθμισης. Λειτουργήστε τον ρότορα σε αυτή την ταχύτητα.
app-input-tach-speed = Το στροφόμετρο δείχνει { $rpm } rpm.
app-input-line-speed = Η 1x είναι στις { $rpm } rpm.
app-input-tach-off-speed = Το στροφόμετρο δείχνει { $rpm } rpm, αλλά η ταχύτητα ζυγοστάθμισης είναι { $balancing_rpm } rpm.
app-input-line-off-speed = Η 1x είναι στις { $rpm } rpm, αλλά η ταχύτητα ζυγοστάθμισης είναι { $balancing_rpm } rpm.
app-input-no-source = Δεν έχει συνδεθεί πηγή.
app-input-connecting = Σύνδεση με την πηγή…
app-input-failed = { $cause } Το Heavyspot προσπαθεί να συνδεθεί ξανά κάθε δευτερόλεπτο.
app-input-one-channel = Η πηγή έχει ένα κανάλι, αλλά μια ένδειξη χρειάζεται κανάλι δόνησης και κανάλι στροφομέτρου. Αν δεν έχετε στροφόμετρο, δηλώστε το στην ενότητα «Μέθοδος».
app-input-too-few-channels = { $count ->
    [one] Η πηγή έχει { $count } κανάλι. Δώστε ένα κανάλι σε κάθε αισθητήρα και στο στροφόμετρο, αν υπάρχει.
   *[other] Η πηγή έχει { $count } κανάλια. Δώστε ένα κανάλι σε κάθε αισθητήρα και στο στροφόμετρο, αν υπάρχει.
}

## Sound cards

app-loop-back-failed = Το κανάλι { $channel } απέτυχε στη δοκιμή βρόχου. { $flaw } Έπειτα επαναλάβετε τη δοκιμή.
app-default-input = Η προεπιλεγμένη είσοδος του συστήματος είναι τώρα «{ $input }». Επιλέξτε κάρτα ήχου με το όνομά της, ώστε η εργασία να χρησιμοποιεί πάντα αυτήν.

## The check of the wiring

app-tap-tach = Στροφόμ.
app-tap-sensor = Με τον ρότορα σταματημένο, χτυπήστε ελαφρά τον αισθητήρα «{ $sensor }» δύο φορές, με διαφορά ενός δευτερολέπτου.
app-tap-turn-rotor = Απομονώστε τον κινητήρα από την παροχή. Στρέψτε τον ρότορα με το χέρι, ώστε το σημάδι να περάσει δύο φορές από το στροφόμετρο.
app-tap-parts-missing = Ελέγξτε το καλώδιο και την τροφοδοσία κάθε εξαρτήματος που δεν ανιχνεύθηκε, καθώς και τη σκόπευση του στροφομέτρου. Έπειτα ξεκινήστε από την αρχή.
app-tap-other-wiring = Όλα τα εξαρτήματα λειτουργούν, αλλά τα καλώδια δεν συμφωνούν με τις ρυθμίσεις των καναλιών.
app-tap-all-well = Όλα τα εξαρτήματα λειτουργούν και είναι στο σωστό κανάλι.
app-tap-heard-once = Το κανάλι { $channel } αποκρίθηκε. Επαναλάβετε μία φορά.
app-tap-heard-alike = Τα κανάλια { $first } και { $second } αποκρίθηκαν εξίσου. Αγγίξτε μόνο ένα εξάρτημα, και πιο ελαφρά.
app-tap-heard-taken = Το κανάλι { $channel } αποκρίθηκε, αλλά έχει ήδη βρεθεί για το «{ $sensor }». Αν χτυπήσατε άλλον αισθητήρα, ο ένας από τους δύο δεν λειτουργεί.

## Readings from recordings

app-recording-needs-tach = Καμία στήλη δεν έχει τον ρόλο «Στροφόμ.». Επιλέξτε μια στήλη ή ρυθμίστε την εργασία χωρίς στροφόμετρο.
app-recording-needs-vibration = Μια ένδειξη χρειάζεται κανάλι δόνησης.
app-recording-channel-twice = Κάθε κανάλι μπορεί να έχει μόνο έναν ρόλο.

app-recording-no-reading = Η καταγραφή δεν έδωσε ένδειξη

## Active balancing

app-active-needs-live-source = Μια καταγραφή δεν αποκρίνεται όταν κινούνται οι μάζες. Επιλέξτε ζωντανή πηγή.
app-active-needs-tach = Η ενεργή ζυγοστάθμιση χρειάζεται στροφόμετρο.
app-active-needs-directions = Ορίστε τη φορά περιστροφής και τη φορά γωνιών στην ενότητα «Ρότορας».
app-active-needs-settings = Δώστε τη νεκρή ζώνη, τον αριθμό θέσεων και τις δύο γωνίες.
app-active-ended-by-edit = Η ενεργή ζυγοστάθμιση τερματίστηκε, επειδή άλλαξε ο ρότορας ή η διάταξη.
app-active-ended-by-job = Η ενεργή ζυγοστάθμιση τερματίστηκε, επειδή η εργασία χρειάζεται την πηγή σήματος.

app-active-last-reading = Τελευτ. 1x
app-active-masses = Μάζες
app-active-capacity = Χρήση ικανότητας
app-active-moves = Κινήσεις
app-active-dead-band = Νεκρή ζώνη
app-active-mass = Μάζα { $number }
app-active-history = Ιστορικό της 1x. Κάθε κουκκίδα είναι μία κίνηση
app-active-leave-mass = Αφήστε τη μάζα { $number } στις { $angle }.
app-active-move-mass = Μετακινήστε τη μάζα { $number } από τις { $old_angle } στις { $new_angle }.
app-active-no-signal = Δεν υπάρχει καθαρή 1x πάνω από τον θόρυβο. Ελέγξτε ότι ο αισθητήρας είναι συνδεδεμένος.
app-active-other-sensor-worse = Η δόνηση στο σημείο «{ $sensor }» αυξήθηκε από { $first } σε { $last } { $unit }. Μία κεφαλή ζυγοστάθμισης διορθώνει μόνο ένα επίπεδο.
app-active-influence = Οι δύο μάζες μαζί μπορούν να εξουδετερώσουν περίπου { $amplitude } { $unit }.

## The analyser's diagrams

app-peaks-line = Γραμμή
app-orders-axis = Τάξεις
app-orders-title = { $sensor }: φάσμα τάξεων
app-envelope-unit = { $unit } κορυφή
app-envelope-decibels = dB re 1 { $unit }
app-envelope-band-start = Από
app-envelope-band-end = Έως
app-envelope-title = { $sensor }: φάσμα περιβάλλουσας
app-envelope-band-title = Ζώνη: { $lowest } έως { $highest } Hz
app-cepstrum-axis = Quefrency, ms
app-cepstrum-one-turn = 1 περιστροφή
app-cepstrum-spacing = Γραμμές ανά { $hertz } Hz
app-cepstrum-title = { $sensor }: cepstrum
app-orbit-tach = Στροφόμ.
app-orbit-title = X: { $horizontal }. Y: { $vertical }
app-orbit-filtered-title = Μόνο 1x
app-trend-spectra-title = Φάσματα, σε κλίμακα τετραγωνικής ρίζας

app-unit-input-level = στάθμη εισόδου

app-waterfall-title = { $sensor }: η υψηλότερη γραμμή είναι { $amplitude } { $unit }
app-waterfall-time-label = Δευτερόλεπτα
app-waterfall-time-unit = δευτερόλεπτα

## Run-ups and trends

app-run-up-failed = Η ράμπα δεν έδωσε αποτέλεσμα
app-run-up-too-narrow = Η μετρημένη ταχύτητα άλλαξε πολύ λίγο. Ελέγξτε το κανάλι του στροφομέτρου και επιταχύνετε ή επιβραδύνετε τον ρότορα σε μεγάλο εύρος ταχυτήτων.

app-trend-other-sensors = Οι αισθητήρες ή η βαθμονόμηση της πηγής δεν είναι όπως στην αρχή της τάσης.
app-trend-stop-to-open = Καταγράφεται μια τάση. Σταματήστε πρώτα την καταγραφή.
app-trend-damaged = Κατεστραμμένες εγγραφές που παραλείφθηκαν: { $count }.

## The bump test

app-bump-clipped = Το τελευταίο χτύπημα ψαλιδίστηκε, οπότε χρησιμοποιήθηκε μόνο το σήμα μετά τον ψαλιδισμό. Χτυπήστε πιο απαλά.
app-bump-double-hit = Το τελευταίο χτύπημα ήταν διπλό, οπότε χρησιμοποιήθηκε μόνο το τμήμα του σήματος χωρίς χτύπημα.
app-bump-level-axis = % της κορυφής
app-bump-last-blow = Τελ. χτύπημα
app-bump-needs-sensor = Επιλέξτε κανάλι για έναν αισθητήρα, στην ενότητα «Αισθητήρες».
app-bump-too-few-blows = Βρέθηκαν λιγότερα από δύο καλά χτυπήματα. Ένα χτύπημα πρέπει να είναι τετραπλάσιο από τη δόνηση πριν από αυτό.
app-bump-no-agreement = Τα χτυπήματα δεν έχουν κοινή ιδιοσυχνότητα. Χτυπάτε πάντα στο ίδιο σημείο, με την ίδια διεύθυνση.
app-bump-failed = Η δοκιμή κρούσης δεν έδωσε αποτέλεσμα

## The tools' tables and live readings

app-tool-new-surface = Επιφάνεια { $number }
app-tool-needs-phases = Οι ζωντανές ενδείξεις χρειάζονται στροφόμετρο, μία ταχύτητα και μία είσοδο για κάθε αισθητήρα.
app-tool-needs-coefficients = Οι ζωντανές ενδείξεις χρειάζονται τους συντελεστές επιρροής αυτού του ρότορα. Κάντε πρώτα τις δοκιμαστικές μετρήσεις, στην ενότητα «Ζυγοστάθμιση».
app-tool-too-many-planes = Τα εργαλεία αυτά λειτουργούν με ένα ή δύο επίπεδα.
app-tool-other-speed = Ο ρότορας λειτούργησε στις { $rpm } rpm, αλλά οι συντελεστές είναι για { $coefficients_rpm } rpm.
app-tool-other-instrument = Οι συντελεστές μετρήθηκαν με άλλο όργανο.
app-tool-other-virtual-rotor = Οι συντελεστές μετρήθηκαν με άλλο είδος ρότορα (ο ένας πραγματικός, ο άλλος εικονικός).
app-tool-other-device = Οι συντελεστές μετρήθηκαν με άλλη συσκευή.
app-tool-other-channel = Οι συντελεστές μετρήθηκαν με άλλο κανάλι.
app-tool-other-tach-edge = Οι συντελεστές μετρήθηκαν με άλλη ακμή στροφομέτρου.
app-tool-other-tach-pulses = Οι συντελεστές μετρήθηκαν με άλλον αριθμό παλμών στροφομέτρου.
app-tool-other-calibration = Οι συντελεστές μετρήθηκαν με άλλη βαθμονόμηση.
app-tool-channel-missing = Λείπει το κανάλι ενός αισθητήρα.

app-tool-no-reading = Η ένδειξη δεν λήφθηκε
app-tool-table-taken = Ο πίνακας αντικαθιστά τις ενδείξεις αυτού του εργαλείου. Η «Αναίρεση» επαναφέρει τις παλιές.
app-tool-paste-refused = Το επικολλημένο κείμενο δεν είναι πίνακας για αυτό το εργαλείο

## Exercises

app-new-exercise-title = Η άσκησή μου

## The titles of the dialogs that ask for a file

app-choose-open = Άνοιγμα προφίλ, πίνακα, καταγραφής ή τάσης
app-choose-save = Αποθήκευση προφίλ
app-choose-replay = Αναπαραγωγή καταγραφής
app-choose-reading = Λήψη ένδειξης από καταγραφή
app-choose-record = Καταγραφή σε αρχείο WAV
app-choose-export-runs = Εξαγωγή μετρήσεων (csv, xlsx ή ods)
app-choose-export-spectrum = Εξαγωγή φάσματος
app-choose-import = Εισαγωγή πίνακα ενδείξεων
app-choose-trend = Έναρξη τάσης σε νέο αρχείο
app-choose-report = Αποθήκευση αναφοράς
app-choose-photograph = Προσθήκη φωτογραφίας (JPEG ή PNG)
app-choose-logo = Επιλογή λογοτύπου εταιρείας (JPEG ή PNG)
app-choose-calibration = Εισαγωγή βαθμονόμησης από άλλο προφίλ
app-choose-edit-exercise = Άνοιγμα άσκησης για επεξεργασία
app-choose-save-exercise = Αποθήκευση άσκησης
app-choose-sketch = Αποθήκευση του sketch του κιτ Heavyspot
app-choose-picture = Αποθήκευση εικόνας

## Opening files. The texts named app-busy are shown while the user waits

app-not-opened = Το αρχείο δεν άνοιξε
app-busy-opening = Άνοιγμα
app-trend-running-title = Καταγράφεται μια τάση
app-trend-running = Σταματήστε πρώτα την καταγραφή. Όλες οι εγγραφές έως τώρα έχουν αποθηκευτεί.
app-no-calibration-in-file = Το προφίλ αυτό δεν περιέχει βαθμονόμηση σκληρών εδράνων για αυτόν τον αριθμό αισθητήρων και επιπέδων.

## Tables of runs

app-table-first-sensor = Αισθητήρας 1
app-table-summary = Μετρήσεις: { $runs }. Επίπεδα: { $planes }.
app-table-paste-refused = Το επικολλημένο κείμενο δεν είναι πίνακας μετρήσεων
app-table-pasted-recordings = Ο πίνακας αναφέρει καταγραφές, που εντοπίζονται μέσω του φακέλου του. Αντί να τον επικολλήσετε, ανοίξτε το αρχείο του.
app-table-not-pasted = Ο πίνακας δεν επικολλήθηκε
app-table-pasted-job-name = Επικολλημένες μετρήσεις
app-busy-saving-layout = Αποθήκευση της δομής του πίνακα
app-table-layout-not-kept = Η δομή του πίνακα δεν αποθηκεύτηκε. { $error }
app-table-needs-job = Ο πίνακας αναφέρει καταγραφές. Ξεκινήστε ή ανοίξτε μια εργασία, ορίστε τον ρόλο κάθε καναλιού στην ενότητα «Αισθητήρες» και ανοίξτε ξανά τον πίνακα.
app-table-taken = Οι μετρήσεις του πίνακα αντικαθιστούν τις μετρήσεις αυτής της εργασίας. Οι γωνίες τους ακολουθούν τη φορά γωνιών αυτού του ρότορα. Η «Αναίρεση» επαναφέρει τις παλιές μετρήσεις.

## Saving files

app-not-saved = Το αρχείο δεν αποθηκεύτηκε
app-file-name-runs = { $job } μετρήσεις
app-file-name-spectrum = { $job } φάσμα
app-file-name-report = { $job } αναφορά
app-file-name-exercise = { $exercise } άσκηση
app-busy-finding-file = Αναζήτηση του αρχείου
app-report-saved = Η αναφορά αποθηκεύτηκε
app-busy-opening-report = Άνοιγμα της αναφοράς
app-no-viewer-title = Δεν ξεκίνησε κανένα πρόγραμμα προβολής PDF
app-no-viewer = Ανοίξτε αυτό το αρχείο στο δικό σας πρόγραμμα προβολής: { $path }
app-no-spectrum = Δεν υπάρχει ακόμη φάσμα.
app-busy-saving = Αποθήκευση
app-saved = Αποθηκεύτηκε το { $path }.

## Photographs and the letterhead

app-photograph-not-added = Η φωτογραφία δεν προστέθηκε
app-photograph-needs-job = Μια φωτογραφία ανήκει σε εργασία. Ξεκινήστε ή ανοίξτε πρώτα μια εργασία.
app-busy-reading-photograph = Ανάγνωση της φωτογραφίας
app-photograph-added = Η φωτογραφία { $number } προστέθηκε στην αναφορά.
app-busy-reading-logo = Ανάγνωση λογοτύπου
app-logo-not-changed = Το λογότυπο δεν άλλαξε
app-busy-saving-letterhead = Αποθήκευση επιστολόχαρτου
app-letterhead-not-kept = Το επιστολόχαρτο δεν αποθηκεύτηκε. { $error }
app-photographs-too-many = { $count ->
    [one] Μια εργασία μπορεί να έχει έως { $count } φωτογραφία. Διαγράψτε πρώτα μία.
   *[other] Μια εργασία μπορεί να έχει έως { $count } φωτογραφίες. Διαγράψτε πρώτα μία.
}
app-photographs-too-large = Ένα προφίλ μπορεί να έχει έως { $megabytes } MB φωτογραφιών, μαζί με το ιστορικό του. Διαγράψτε τις φωτογραφίες προηγούμενων εργασιών στην ενότητα «Συντελεστές και ιστορικό» του βήματος «Αναφορά».

## The copy of unsaved work

app-autosave-failed = Δεν κρατείται αντίγραφο ασφαλείας της μη αποθηκευμένης δουλειάς, γι’ αυτό αποθηκεύετε συχνά. { $error }
app-recover-job = { $count ->
    [one] Η εργασία «{ $job }», με { $count } μέτρηση
   *[other] Η εργασία «{ $job }», με { $count } μετρήσεις
}
app-recover-exercise = Η άσκηση «{ $exercise }»
app-busy-deleting = Διαγραφή
app-recover-not-deleted = Το αντίγραφο ασφαλείας δεν διαγράφηκε
app-recover-more = Υπάρχει και άλλη μη αποθηκευμένη δουλειά. Ξεκινήστε ξανά το Heavyspot για να την επαναφέρετε.

## Other notices and failures

app-task-panicked = Ένα σφάλμα του Heavyspot διέκοψε τη διεργασία «{ $task }». Η εργασία δεν άλλαξε. Αποθηκεύστε την τώρα. Για λεπτομέρειες, επιλέξτε «Ημερολόγιο» στο μενού «Βοήθεια».
app-task-panicked-title = Μια διεργασία δεν ολοκληρώθηκε
app-recorded = Καταγράφηκε το { $path }.
app-recording-stopped = Η καταγραφή σταμάτησε
app-stale-runs-removed = Οι μετρήσεις που δεν ταιριάζουν πια με την εργασία διαγράφηκαν. Η «Αναίρεση» τις επαναφέρει.
app-stale-runs-filed = Ο ρότορας άλλαξε μετά την αρχική του μέτρηση, άρα χρειάζεται νέα αρχική μέτρηση. Η έως τώρα εργασία βρίσκεται στο ιστορικό.
app-busy-saving-preferences = Αποθήκευση των προτιμήσεων
app-preferences-not-kept = Οι προτιμήσεις δεν αποθηκεύτηκαν. { $error }

app-task-not-begun = Δεν ήταν δυνατή η έναρξη της διεργασίας

app-no-settings-folder = Το σύστημα δεν έχει φάκελο ρυθμίσεων.
app-busy-opening-log = Άνοιγμα ημερολογίου
app-no-log = Δεν υπάρχει ημερολόγιο
