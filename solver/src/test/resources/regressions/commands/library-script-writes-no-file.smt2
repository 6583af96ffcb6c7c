; An interpreter that was given no channels keeps its replies where they are.
(set-option :regular-output-channel "replies.txt") ; => unsupported
(check-sat)                                        ; => sat
