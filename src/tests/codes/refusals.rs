//! Bad input is refused with its cause and a fix.

use crate::Sheet;
use crate::testing::refusal;

#[test]
fn bad_codes_and_words_are_refused() {
    let bch = "code = 'bch'; field = 'GF(16)'";
    let cyclic = "code = 'polynomial'; field = 'GF(2)'; generator = 'x^3 + x + 1'";
    let rs = "code = 'reed-solomon'; field = 'GF(7)'";
    let golay = "code = 'polynomial'; field = 'GF(2)'; generator = '110001110101'";
    for (kind, code, more, expected) in [
        ("describe-code", bch, "", "needs one of `t`"),
        ("describe-code", bch, "t = 2; zeros = [1]", "both say"),
        ("describe-code", bch, "t = 8", "leaves no message"),
        ("describe-code", bch, "t = 2; n = 16", "order of the root"),
        ("describe-code", bch, "t = 2; k = 7", "both say what the zeros are"),
        ("describe-code", bch, "t = 1; root = '1'", "cannot be 0 or 1"),
        ("describe-code", "code = 'bch'; field = 'GF(2)'", "t = 1", "field of the zeros"),
        ("describe-code", "code = 'bch'; field = 'GF(2^20)'", "t = 1", "limit"),
        ("describe-code", "code = 'hamming'; field = 'GF(9)'", "", "binary"),
        ("describe-code", cyclic, "", "length of this code"),
        ("describe-code", cyclic, "n = 40; list = true", "limit"),
        ("describe-code", rs, "k = 2; at = [1, 2, 1]", "distinct"),
        ("describe-code", rs, "k = 2; at = [1, 2, 3]; root = 3", "`root` does not apply"),
        ("rs-supercodes", rs, "k = 2", "only for a BCH code"),
        ("encode", bch, "t = 3; message = '1011'", "k = 5"),
        ("encode", bch, "t = 3; message = '10?11'", "erasure"),
        ("encode", rs, "k = 1; at = [1, 2]; message = '1'; systematic = true", "does not apply"),
        ("decode", cyclic, "word = '101'", "leaves no message"),
        ("decode", cyclic, "word = '1010101'; erasures = [7]", "0 to 6"),
        ("decode", cyclic, "word = '101010'; method = 'meggitt'", "use `syndrome`"),
        ("decode", cyclic, "word = '1000000'; burst = 2", "cannot correct bursts"),
        ("decode", cyclic, "word = '1000000'; burst = 4", "no longer burst"),
        ("decode", cyclic, "word = '1?00000'; burst = 1", "does not take erasures"),
        ("decode", bch, "t = 3; word = '100000000000000'; method = 'quadratic'", "use `peterson`"),
        ("decode", rs, "k = 2; word = '123456'; method = 'gao'", "another kind of code"),
        (
            "decode",
            golay,
            "word = '10000000100000001000000'; method = 'error-trapping'",
            "`meggitt`",
        ),
    ] {
        let message = refusal(&format!("kind = '{kind}'; {code}; {more}").replace("; ", "\n"));
        assert!(message.contains(expected), "{code}; {more}\n{message}");
    }
}

#[test]
fn inherited_keys_of_other_codes_are_ignored() {
    let sheet = "[defaults]\nt = 1\nk = 3\nburst = 2\nmethod = 'gao'\nfield = 'GF(8)'\nkind = 'decode'\n\
        [[exercise]]\ncode = 'bch'\nzeros = [1, 3]\nword = '1011111'\n\
        [[exercise]]\ncode = 'reed-solomon'\nword = '1000000'\n";
    Sheet::parse(sheet).and_then(|sheet| sheet.solve()).unwrap_or_else(|error| panic!("{error}"));
}
