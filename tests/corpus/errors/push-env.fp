^env

;! `env` is not bound: only the bare word works, with the prelude, since no closure sees its caller's bindings
