//! TeX's names for accents and symbols, for reading and for writing.

/// Where a command works.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialect {
    PlainText,
    PlainMaths,
    /// Read, but never written: plain TeX lacks it, or has a better name.
    Other,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Accent {
    pub name: &'static str,
    pub mark: char,
    /// What it prints over nothing, as in `\^{}`.
    pub alone: char,
    /// Its place in Computer Modern, for `\accent`.
    pub code: Option<u8>,
    pub is_below: bool,
    pub dialect: Dialect,
}

const fn above(name: &'static str, mark: char, alone: char, code: u8) -> Accent {
    Accent { name, mark, alone, code: Some(code), is_below: false, dialect: Dialect::PlainText }
}

const fn below(name: &'static str, mark: char, alone: char) -> Accent {
    Accent { name, mark, alone, code: None, is_below: true, dialect: Dialect::PlainText }
}

pub(crate) const ACCENTS: &[Accent] = &[
    above("`", '\u{300}', '`', 18),
    above("'", '\u{301}', '´', 19),
    above("v", '\u{30c}', 'ˇ', 20),
    above("u", '\u{306}', '˘', 21),
    above("=", '\u{304}', '¯', 22),
    above("^", '\u{302}', '^', 94),
    above(".", '\u{307}', '˙', 95),
    above("H", '\u{30b}', '˝', 125),
    above("~", '\u{303}', '~', 126),
    above("\"", '\u{308}', '¨', 127),
    Accent { dialect: Dialect::Other, ..above("r", '\u{30a}', '˚', 23) },
    Accent { dialect: Dialect::Other, code: None, ..above("t", '\u{361}', '⁀', 0) },
    Accent { code: Some(24), ..below("c", '\u{327}', '¸') },
    below("d", '\u{323}', '.'),
    below("b", '\u{331}', 'ˍ'),
    Accent { dialect: Dialect::Other, ..below("k", '\u{328}', '˛') },
];

pub(super) const SUPERSCRIPTS: (&str, &str) = ("0123456789+−=()∘′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾°′");
pub(super) const SUBSCRIPTS: (&str, &str) = ("0123456789+−=()", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎");

/// The first 32 characters of Computer Modern, for `\char`.
pub(super) const LOW_CODES: &str = "ΓΔΘΛΞΠΣΥΦΨΩﬀﬁﬂﬃﬄıȷ`´ˇ˘¯˚¸ßæœøÆŒØ";

/// Each word is a character, and then the name of its command.
const SYMBOLS: [(Dialect, &str); 3] = [
    (
        Dialect::PlainText,
        "ßss øo ØO łl ŁL æae ÆAE œoe ŒOE åaa ÅAA ıi ȷj §S ¶P †dag ‡ddag ©copyright …dots ‘lq ’rq \
         \u{202f}thinspace && %% ## $$",
    ),
    (
        Dialect::PlainMaths,
        "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu \
         ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi χchi ψpsi ωomega \
         ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega \
         ×times ÷div ±pm ∓mp ·cdot •bullet ∘circ ∗ast ⋆star ⋄diamond ⊕oplus ⊗otimes ⊙odot ∩cap ∪cup \
         ∧wedge ∨vee ≤leq ≥geq ≠neq ≈approx ≡equiv ∼sim ≃simeq ∝propto ≪ll ≫gg ∈in ⊂subset ⊃supset \
         ⊆subseteq ⊇supseteq ⊥perp ∥parallel →rightarrow ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow \
         ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ↗nearrow ↘searrow ∞infty ∂partial ∇nabla \
         ∀forall ∃exists ¬neg ∅emptyset ℵaleph ℏhbar ℓell √surd ∑sum ∏prod ∫int ∠angle △triangle \
         ◯bigcirc ⋯cdots ⟨langle ⟩rangle ♣clubsuit ♢diamondsuit ♡heartsuit ♠spadesuit ♭flat ♮natural ♯sharp",
    ),
    (
        Dialect::Other,
        "{{ }} __ {lbrace }rbrace [lbrack ]rbrack \\backslash |vert |mid ‖| \u{202f}, ′prime √sqrt \
         …ldots †dagger ‡ddagger εepsilon φphi ≤le ≥ge ≠ne →to ←gets ¬lnot ∧land ∨lor /slash \
         £pounds €euro ðdh ÐDH þth ÞTH đdj ĐDJ ŋng ŊNG «guillemotleft »guillemotright «guillemetleft \
         »guillemetright ‹guilsinglleft ›guilsinglright „quotedblbase ‚quotesinglbase \
         \\textbackslash ~textasciitilde ^textasciicircum `textasciigrave _textunderscore |textbar \
         <textless >textgreater {textbraceleft }textbraceright $textdollar \"textquotedbl 'textquotesingle \
         ‘textquoteleft ’textquoteright “textquotedblleft ”textquotedblright –textendash —textemdash \
         ¡textexclamdown ¿textquestiondown …textellipsis •textbullet ·textperiodcentered °textdegree \
         €texteuro £textsterling ¥textyen ¢textcent ©textcopyright ®textregistered ™texttrademark \
         ªtextordfeminine ºtextordmasculine ½textonehalf ¼textonequarter ¾textthreequarters",
    ),
];

#[derive(Clone, Copy)]
pub(crate) struct Symbol {
    pub name: &'static str,
    pub letter: char,
    pub dialect: Dialect,
}

/// Every symbol, the best name for each character first.
pub(crate) fn symbols() -> impl Iterator<Item = Symbol> {
    SYMBOLS.into_iter().flat_map(|(dialect, words)| {
        words.split(' ').filter_map(move |word| {
            let mut letters = word.chars();
            Some(Symbol { letter: letters.next()?, name: letters.as_str(), dialect })
        })
    })
}

/// For a raised or lowered character such as `²`: the `^` or `_` and the digit that make it.
pub(crate) fn script_digit(letter: char) -> Option<(char, char)> {
    [('^', SUPERSCRIPTS), ('_', SUBSCRIPTS)].into_iter().find_map(|(sign, (plain, moved))| {
        let (digit, _) = plain.chars().zip(moved.chars()).find(|pair| pair.1 == letter)?;
        digit.is_ascii_digit().then_some((sign, digit))
    })
}
