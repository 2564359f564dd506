//! An event's text, decoded from TeX.

use super::{lines, source};
use crate::common::assert_holds;

#[test]
fn tex_becomes_unicode() {
    let cases = [
        (
            r#"\`a \'e \^o \"u \~n \=a \.z \u g \v{s} \H o \c c \d s \b b \r u \k a"#,
            "à é ô ü ñ ā ż ğ š ő ç ṣ ḇ ů ą",
        ),
        (r#"Mart\'\i n, na{\"\i}ve, Vi\d{\^e}t, \' E, \t{oo}"#, "Martín, naïve, Việt, É, o\u{361}o"),
        (
            r"Stra\ss e, \O re, \o l, \L\'od\'z, z\l oty, \AA se, \ae\OE",
            "Straße, Øre, øl, Łódź, złoty, Åse, æŒ",
        ),
        (r"a-b 1--2 so---there -{}- {\tt --help}", "a-b 1–2 so—there -- --help"),
        (r"``Hi,'' `it's me', Mom's !`Hola! ?`Qu\'e?", "“Hi,” ‘it’s me’, Mom's ¡Hola! ¿Qué?"),
        (r"Dr.~No \dots\ \S 3 \copyright\ \TeX\ {\it\$}5 \pounds 6", "Dr.\u{a0}No … §3 © TeX £5 £6"),
        (r"\# \$ \% \& \_ \{ \} \^{} \~{} $\backslash$ \char`\\ \textbackslash", r"# $ % & _ { } ^ ~ \ \\"),
        (
            r"$\pi$ day, $E = mc^2$, H$_2$O, 20$^\circ$C, 1$^{\rm st}$, $a^{n}\le -1$",
            "π day, E=mc², H₂O, 20°C, 1st, a^n≤−1",
        ),
        (r"R&D #1 a_b {[}x{]} $$1 \times 2$$ \(\alpha\)", "R&D #1 a_b [x] 1×2 α"),
        (
            r"one\\two\hfil\break three\hskip 1em plus 1fil four\kern-2pt s \hbox to 2cm{x}\-y",
            "one two three fours xy",
        ),
        ("Núria 誕生日 ^^c3^^a9 ^^e9", "Núria 誕生日 é é"),
    ];
    let body: String = cases.iter().map(|(tex, _)| format!("\\event 1/1 [{tex}]\n")).collect();
    assert_eq!(lines(&body), cases.map(|(_, text)| format!("2027-01-01 {text}")));
}

#[test]
fn bold_and_italic_last_to_the_end_of_their_group() {
    let body = r"\font\big=cmbx12 scaled\magstep1
        \event 1/1 [a {\bf b {\rm c}} \textit{d \emph{e}} {\sl f\/} {\big g} \it h] \event 2/1 [plain]";
    assert_holds(
        &source(body).succeeds("events old.tex --format eve --strict").stdout,
        &[r"{a {\bf b} c {\it d} e {\it f} {\bf g} {\it h}}", "{plain}"],
    );
}

#[test]
fn holy_counts_wherever_it_stands() {
    let body =
        r"\def\off#1{#1\holy} \event 1/1 [{\holy}A] \event 2/1 [\off{B}] \event 3/1 [\iffalse\holy\fi C]";
    let marks: Vec<_> = source(body).events("old.tex").iter().map(|event| event["holy"] == true).collect();
    assert_eq!(marks, [true, true, false]);
}
