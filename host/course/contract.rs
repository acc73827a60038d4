//! The contract's steps, each as small programs that use nothing of a later step.

/// A program, its standard input, and what it must do.
pub struct Trial {
    pub program: String,
    pub input: &'static str,
    pub output: &'static str,
    pub status: u8,
    /// Whether it ends in an error, and so must write something to standard error.
    pub complains: bool,
}

pub struct Step {
    /// As in its heading in the manual.
    pub title: &'static str,
    pub trials: fn() -> Vec<Trial>,
}

pub const STEPS: [Step; 8] = [
    Step { title: "Reading and printing", trials: reading },
    Step { title: "Names and closures", trials: names },
    Step { title: "Pairs and choices", trials: pairs },
    Step { title: "Errors", trials: errors },
    Step { title: "Tail calls and deep calls", trials: calls },
    Step { title: "The first rule", trials: bits },
    Step { title: "The token and its requests", trials: requests },
    Step { title: "The second rule", trials: handler },
];

fn prints(program: &str, output: &'static str) -> Trial {
    Trial { program: program.into(), input: "", output, status: 0, complains: false }
}

fn fails(program: &str, output: &'static str) -> Trial {
    Trial { status: 1, complains: true, ..prints(program, output) }
}

fn reading() -> Vec<Trial> {
    vec![
        prints("()", ""),
        prints("(42 print)", "42\n"),
        prints("(quote apple print  quote () print)", "apple\n()\n"),
        prints("(1 2 print print)", "2\n1\n"),
        prints("(quote (a (b -7) () c) print)", "(a (b -7) () c)\n"),
        prints("(quote (+7 007 - 2dup 1+ a.b \"c λ) print)", "(7 7 - 2dup 1+ a.b \"c λ)\n"),
        prints("; one ) comment\n(1;another (\n\tprint)", "1\n"),
        prints("('a print  '('b ^c$d) print)", "a\n(quote b quote c push quote d pop)\n"),
        prints("(read print read print) (a 1)\nb\n", "(a 1)\nb\n"),
        Trial {
            input: "(from\ninput)\n",
            ..prints("(read print read print) own\n", "own\n(from input)\n")
        },
    ]
}

fn names() -> Vec<Trial> {
    vec![
        prints("(1 $a ^a print)", "1\n"),
        prints("(1 2 $a $b  a print  ^b print)", "2\n1\n"),
        prints("(1 $a 2 $a  a print)", "2\n"),
        prints("((1 print) $f  2 print  f f)", "2\n1\n1\n"),
        prints(
            "(($x ^x) $f  ^f print  () print  ^print print)",
            "CLOSURE<(quote x pop quote x push)>\nCLOSURE<()>\nPRIM<print>\n",
        ),
        prints("(1 $a  (a) $f  2 $a  f print)", "1\n"),
        prints("(1 $a  (2 $a) $f  f  a print)", "1\n"),
        prints("(($a (a)) $keep  1 keep $f  2 keep $g  3 $a  f print  g print)", "1\n2\n"),
        prints("(^pop $let  ^push $get  1 'a let  'a get print)", "1\n"),
        prints("(($a ^a) $f  1 f print)", "1\n"),
        prints("((print) $push  ^anything)", "anything\n"),
    ]
}

fn pairs() -> Vec<Trial> {
    vec![
        prints("('(1 2) car print  '(1 2) cdr print)", "1\n(2)\n"),
        prints(
            "('(2) 1 cons print  2 1 cons print  3 2 cons 1 cons print)",
            "(1 2)\n(1 . 2)\n(1 2 . 3)\n",
        ),
        prints("('a 'a eq print  'a 'b eq print  7 7 eq print  '() '() eq print)", "t\n()\nt\nt\n"),
        prints("('(1) '(1) eq print  '(1) $p ^p ^p eq print  () () eq print)", "()\nt\n()\n"),
        prints("(1 2 't cswap print print  1 2 '() cswap print print)", "1\n2\n2\n1\n"),
        prints("(1 2 'yes cswap print  1 2 1 cswap print  1 2 '(t) cswap print)", "2\n2\n2\n"),
        prints(
            "('() tag print  'a tag print  7 tag print  '(1) tag print  () tag print  ^car tag print)",
            "0\n1\n2\n3\n4\n5\n",
        ),
        prints(
            "(9223372036854775807 print  -9223372036854775808 print)",
            "9223372036854775807\n-9223372036854775808\n",
        ),
        prints(
            "(9007199254740993 $n  ^n 9007199254740993 eq print  ^n 9007199254740992 eq print)",
            "t\n()\n",
        ),
    ]
}

fn errors() -> Vec<Trial> {
    let programs = [
        "nothing",
        "^nothing",
        "(2 $a) $f  f  a",
        "print",
        "$a",
        "2 cons",
        "2 eq",
        "2 't cswap",
        "'() car",
        "'() cdr",
        "7 car",
        "(2) cdr",
    ];
    programs.map(|code| fails(&format!("(1 print  {code}  3 print)"), "1\n")).into()
}

/// Binds `list` to a list of 100,000 items, and `choose` to `( else then flag -- ... )`.
const LONG_LIST: &str = "(cswap $_ $chosen chosen) $choose
  ($f (f f f f f f f f f f)) $ten-times
  (0 cons) ten-times ten-times ten-times ten-times ten-times $lengthen
  '() lengthen $list";

/// A loop down a long list, which makes 15 tail calls in each round. The first version returns from
/// those. The second goes on to the next round from the last of them, and must need no more memory.
pub fn loops() -> [Trial; 2] {
    let chain = "(next) $next ".repeat(15);
    [("()", "next ^loop loop"), ("($loop ^loop loop)", "^loop next")].map(|(last, round)| {
        let program = format!(
            "( {LONG_LIST}\n  {last} $next\n  {chain}\n  \
             ($loop $list (^list cdr {round}) ('done) ^list '() eq choose) $loop\n  \
             ^list ^loop loop print )"
        );
        prints(&program, "done\n")
    })
}

fn calls() -> Vec<Trial> {
    let walk =
        "($walk $list (^list cdr ^walk walk $result ^result) ('done) ^list '() eq choose) $walk";
    vec![prints(
        &format!("( {LONG_LIST}\n  {walk}\n  ^list cdr cdr cdr cdr ^walk walk print )"),
        "done\n",
    )]
}

fn bits() -> Vec<Trial> {
    vec![
        prints("(6 push print  3 push print  0 push print)", "(() . 3)\n(t . 1)\n(() . 0)\n"),
        prints("(-1 push print  -6 push print  -7 push print)", "(t . -1)\n(() . -3)\n(t . -4)\n"),
        prints(
            "(3 '() cons push print  3 't cons push print  -4 't cons push print)",
            "6\n7\n-7\n",
        ),
        prints("(9223372036854775807 push print)", "(t . 4611686018427387903)\n"),
        prints("(4611686018427387904 '() cons push print)", "-9223372036854775808\n"),
        prints(
            "(9223372036854775807 't cons push print  -9223372036854775808 't cons push print)",
            "-1\n1\n",
        ),
    ]
}

/// A program with `send ( value name -- )` and `ask ( name -- answer )` for requests.
fn with_token(code: &str) -> String {
    format!(
        "( $token\n  ($name $value '() ^value cons ^name cons ^token cons print) $send\n  \
         ($name '() ^name cons ^token cons print read) $ask\n  {code} )"
    )
}

fn requests() -> Vec<Trial> {
    let prints = |code, output| prints(&with_token(code), output);
    let marked = |code: &str, output| {
        self::prints(&with_token(&format!("'new-mark ask $mark\n  {code}")), output)
    };
    vec![
        self::prints("($token  ^token tag print  ^token 'token eq print)", "1\n()\n"),
        self::prints("(1 $token  '(token write a) print)", "(token write a)\n"),
        prints("'a 'write send  '(1 (b)) 'write send  2 print", "a(1 (b))2\n"),
        Trial {
            input: "A\nλ",
            ..prints(
                "'read-char ask print  'read-char ask print  'read-char ask print  'read-char ask print",
                "65\n10\n955\n()\n",
            )
        },
        Trial {
            input: "c",
            ..self::prints(
                &(with_token("read print  'read-char ask print  'read-char ask print") + "(a)b"),
                "(a)\n98\n99\n",
            )
        },
        prints(
            "'Hiλ 'spelling send read print  -42 'spelling send read print",
            "(72 105 955)\n(45 52 50)\n",
        ),
        prints(
            "'(72 105) 'intern send read 'Hi eq print  '(55) 'intern send read tag print",
            "t\n1\n",
        ),
        prints(
            "'(40 32 10 128512) 'intern send read 'write send  '() 'intern send read print",
            "( \n😀\n",
        ),
        Trial { status: 3, ..prints("'a 'write send  3 'exit send  1 print", "a") },
        prints("0 'exit send  1 print", ""),
        fails(&with_token("1 print  '(out of cheese) 'fail send  2 print"), "1\n"),
        marked(
            "^mark tag print  ^mark car tag print  ^mark 'new-mark ask eq print  ^mark car ^token eq print",
            "3\n1\n()\n()\n",
        ),
        marked(
            "'x '(1 2) cons ^mark cons print  'x '() cons ^mark cons print",
            "CLOSURE<(1 2)>\nCLOSURE<()>\n",
        ),
        marked(
            "'x ^car cons ^mark cons print  'x (1) cons ^mark cons print",
            "PRIM<car>\nCLOSURE<(1)>\n",
        ),
        marked(
            "'x '(1) cons ^mark cons $c  ^c ^c cons print  'x ^c cons ^mark cons print",
            "(CLOSURE<(1)> . CLOSURE<(1)>)\nCLOSURE<(1)>\n",
        ),
    ]
}

fn handler() -> Vec<Trial> {
    let with = |handler: &str, code| {
        with_token(&format!("($env $stack $word {handler}) 'handler send\n  {code}"))
    };
    vec![
        prints(&with("^word print", "nothing  1 print"), "nothing\n1\n"),
        prints(&with("^stack", "1 2 nothing print print print"), "(2 1)\n2\n1\n"),
        prints(
            &with("^env", "1 $a 2 $b nothing $e  ^e car print  ^e cdr car print"),
            "(b . 2)\n(a . 1)\n",
        ),
        prints(&with("^env car", "($local nothing) $f  5 f print"), "(local . 5)\n"),
    ]
}
