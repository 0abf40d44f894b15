//! The headings that learning systems give their columns, in English, German, French, Spanish,
//! Italian, Portuguese, Dutch and Polish. Each is kept as [`letters`] leaves it.

use unicode_normalization::UnicodeNormalization;

/// Of the headings that identify a student, an earlier one is preferred for the key.
pub(super) const IDS: &str = "studentid studentnumber studentno idnumber sisuserid orgdefinedid \
    matrikelnummer matriculationnumber sid zid sisid idnummer numerodidentification numerodeid \
    numeroetudiant codiceidentificativo matricola numerodeidentificacao studentnummer numerid \
    id userid username login loginid sisloginid netid anmeldename benutzername nomdutilisateur \
    nombredeusuario nomedeusuario nomedeutilizador identificacaodeusuario gebruikersnaam nazwauzytkownika";
pub(super) const EMAILS: &str = "email emailaddress studentemail emailadresse mail adressedecourriel \
    courriel adresseemail adressedemessagerie direcciondecorreo correoelectronico correo \
    direcciondecorreoelectronico indirizzoemail enderecodeemail emailadres adresemail";
pub(super) const NAMES: &str = "name fullname studentname student displayname nombre nome naam \
    vollstandigername nomcomplet nombrecompleto nomecompleto volledigenaam imieinazwisko";
pub(super) const FIRST_NAMES: &str =
    "firstname givenname forename first vorname prenom voornaam imie";
pub(super) const LAST_NAMES: &str = "lastname surname familyname last nachname nom nomdefamille \
    apellidos apellido cognome sobrenome apelido achternaam nazwisko";

/// Microsoft Forms starts with one of these, after an `ID` that only counts the submissions.
pub(super) const START_TIMES: &str = "starttime startzeit heurededebut horadeinicio oradiinizio \
    begintijd godzinarozpoczecia";
pub(super) const TIMES: &str = "timestamp zeitstempel horodateur marcatemporal informazionicronologiche \
    carimbodedatahora tijdstempel sygnaturaczasowa completiontime submitted submissiontime completed";
pub(super) const ATTEMPTS: &str =
    "attempt versuch tentative intento tentativo tentativa poging podejscie";

pub(super) const ANSWERS: &str =
    "response answer antwort reponse respuesta risposta resposta antwoord odpowiedz";
pub(super) const QUESTIONS: &str = "question frage pregunta domanda pergunta questao vraag pytanie";
pub(super) const WORKINGS: &str = "working workings work steps";

/// Whole headings that say nothing that marking needs.
const ROUTINE: &str = "state status statut estado stato situacao stan started startedon timetaken duration \
    begonnen begonnenam beendet verbrauchtezeit dauer commence commencele termine tempsutilise duree \
    comenzado comenzadoel finalizado tiemporequerido duracion iniziato completato tempoimpiegato \
    iniciado iniciadoem completo concluido tempoutilizado duracao gestart gestartop voltooid beeindigd \
    gebruiktetijd rozpoczeto zakonczono czaswykonania fertigstellungszeit heuredefin horadefinalizacion \
    section sections sectionid sectionsisid sectionids sectionsisids sectionnames group groups institution \
    department institucion departamento abteilung departement istituzione dipartimento instituicao \
    instelling afdeling instytucja ncorrect nincorrect itemid itemtype earnedpoints elapsedtime language \
    numberofcorrect numberofincorrect noresponse lastmodifiedtime submissionid latenesshms viewcount \
    submissioncount submittedat rootaccount identifier questionid additionalcontent gradingstatus";
/// A heading that starts or ends with one of these words holds marks, feedback or a model answer.
const MARKS: &str = "score scores points pts grade mark marks weight feedback total rightanswer graded \
    bewertung punkte note calificacion puntos puntuacion valutazione punteggio avaliar avaliacao nota \
    cijfer ocena richtige correcte correcta corretta correta juiste poprawna right";

/// What stands in place of a name in a row of sums.
pub(super) const SUMMARIES: &str = "total totals totale sum summe average averages mean median overallaverage \
    groupaverage classaverage pointspossible gesamtdurchschnitt gruppendurchschnitt moyenneglobale moyenne \
    promediogeneral promedio mediagenerale mediageral algemeengemiddelde ogolnasrednia";

/// In lower case, without accents.
pub(super) fn folded(text: &str) -> String {
    text.to_lowercase()
        .nfd()
        .filter(|c| !unicode_normalization::char::is_combining_mark(*c))
        .collect()
}

pub(super) fn letters(heading: &str) -> String {
    folded(heading).chars().filter(|c| c.is_alphabetic()).collect()
}

pub(super) fn words(text: &str) -> Vec<String> {
    folded(text)
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_owned)
        .collect()
}

/// Where a heading stands in a list.
pub(super) fn rank(list: &str, heading: &str) -> Option<usize> {
    let letters = letters(heading);
    list.split(' ').position(|known| known == letters)
}

pub(super) fn lists(list: &str, heading: &str) -> bool {
    rank(list, heading).is_some()
}

pub(super) fn names_student(heading: &str) -> bool {
    [IDS, EMAILS, NAMES, FIRST_NAMES, LAST_NAMES].iter().any(|list| lists(list, heading))
}

/// Whether every export of some system has this column, and it holds no answer.
pub(super) fn is_routine(heading: &str) -> bool {
    [ROUTINE, START_TIMES, TIMES, ATTEMPTS].iter().any(|list| lists(list, heading))
        || holds_marks(heading)
}

/// As in `Grade/3.00`, `Points - Q1`, `Auto Score 1`, `Q1 [Score]` and `1: Inverse (2.0 pts)`. A
/// question that ends `(2 points)` is not one.
fn holds_marks(heading: &str) -> bool {
    let words: Vec<_> =
        words(heading).into_iter().filter(|word| word.contains(char::is_alphabetic)).collect();
    let is_mark = |word: &String| lists(MARKS, word);
    let is_labelled = heading.trim_start().starts_with(char::is_numeric);
    match &words[..] {
        [first, ..]
            if is_mark(first) && !is_labelled && (words.len() <= 3 || heading.contains(" - ")) =>
        {
            true
        }
        [.., last] if heading.ends_with(']') && !heading.contains('(') => {
            ["score", "feedback"].contains(&last.as_str())
        }
        [.., last] if heading.ends_with(')') => last == "pts" && heading.contains(".0 pts"),
        [.., last] => words.len() <= 3 && is_mark(last) && (!is_labelled || words.len() == 1),
        [] => false,
    }
}
