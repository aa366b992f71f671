//! MARC 21 to the record, one rule a line. The first line that fits a field is the one that reads it.
//!
//! A pattern's punctuation serves records that have none: where the source has its own, that stays.

use super::relation::Relation::*;
use super::rule::{List::*, Pattern, Rule, Rule::*, Stage::*};
use super::{coded, fixed, links, related, subjects, title};
use crate::record::{AuthorKind::*, AuthorRole::*, Field};

const NOTE: Pattern = "$3: $a. $*";
const VARIANT: Pattern = "$a : $b. $n. $p, $f ($g)";
const UNIFORM: Pattern = "$a. $t ($d). $f. $g. $k. $l, $m, $n ; $o. $p, $r. $s";
const HEADING: Pattern = " -- $a. $b, $c, $d. $g -- $v -- $x -- $y -- $z";
const AFTER_NAME: Pattern = ". $t. $f. $k. $l, $m, $n ; $o. $p, $r. $s -- $v -- $x -- $y -- $z";
/// The other work that an added entry names, with its author if it has one.
pub const WORK: Pattern = "$a. $b, $c, $d ($q). $t. $f. $g. $k. $l, $m, $n ; $o. $p, $r. $s";
/// The other work that a linking entry names.
pub const LINKED: Pattern = "$a. $s. $t ($c). $b. $d. $h ($k). $m. $n, $g, ISSN $x, ISBN $z";

/// Where to look in a record when something is wrong with one of these.
pub const PLACES: &[(Field, &str)] = &[
    (Field::Title, "245$a"),
    (Field::Year, "008/07-10"),
    (Field::Countries, "008/15-17"),
    (Field::Languages, "008/35-37"),
    (Field::Isbns, "020$a"),
    (Field::Issns, "022$a"),
    (Field::Ismns, "024$a"),
    (Field::ThumbnailUrl, "856$u"),
];

#[rustfmt::skip]
pub fn rules(tag: u16, [first, second]: [char; 2]) -> &'static [Rule] {
    match (tag, first, second) {
        (1 | 3 | 5, ..)             => &[Elsewhere],
        (8, ..)                     => &[First(fixed::elements)],
        (20, ..)                    => &[With(fixed::isbn)],
        (22, ..)                    => &[With(fixed::issn)],
        (24, '2', _)                => &[With(fixed::ismn)],
        (40, ..)                    => &[First(fixed::cataloguing_source)],
        (41, ..)                    => &[With(coded::languages)],
        (44, ..)                    => &[With(fixed::countries)],
        (80, ..)                    => &[Each("$a", Udc)],
        (82, ..)                    => &[Last(subjects::dewey)],
        (84, ..)                    => &[Last(subjects::class_number)],

        (100, '3', _)               => &[Name(Family, Main)],
        (100, ..)                   => &[Name(Person, Main)],
        (110, ..)                   => &[Name(Body, Main)],
        (111, ..)                   => &[Name(Meeting, Main)],

        (130 | 240 | 243, ..)       => &[OtherLanguage(UNIFORM, 'y')],
        (210 | 222, ..)             => &[One("$a ($b)", VariantTitles)],
        (242, ..) | (246, _, '1')   => &[OtherLanguage(VARIANT, 'y')],
        (245, ..)                   => &[First(title::marc21)],
        (246 | 247, ..)             => &[One(VARIANT, VariantTitles)],

        (250, ..)                   => &[One("$a / $b", Editions)],
        (254 | 256, ..)             => &[One("$a", Notes)],
        (255, ..)                   => &[One("$a ; $b ($c) ($d) ; $e", Numberings)],
        (260, ..)                   => &[Imprint(Publication, ['a', 'b', 'c']), Imprint(Manufacture, ['e', 'f', 'g'])],
        (264, _, '2' | '3')         => &[Imprint(Manufacture, ['a', 'b', 'c'])],
        (264, _, '4')               => &[Imprint(Copyright, ['a', 'b', 'c'])],
        (264, ..)                   => &[Imprint(Publication, ['a', 'b', 'c'])],

        (300, ..)                   => &[Each("$a $f ($g)", Extents), Each("$b", PhysicalDetails), Each("$c", Dimensions), Each("$e", PhysicalDetails)],
        (310 | 321, ..)             => &[One("$a, $b", Notes)],
        (340 | 344..=348, ..)       => &[One(", $*", PhysicalDetails)],
        (351, ..)                   => &[One(NOTE, Notes)],
        (362, ..)                   => &[One("$a", Numberings)],
        (382, ..)                   => &[One(", $a, $b, $d, $p ($n) ($e). $v", Notes)],
        (440, ..)                   => &[Series("$a. $n. $p")],
        (490, ..)                   => &[Series("$a")],

        (505, ..)                   => &[One("$a. $t / $r $g", Contents)],
        (520, ..)                   => &[One(NOTE, Summaries)],
        (526, ..)                   => &[One("$i: $a. $b. $c. $d. $z", Notes)],
        (540, ..)                   => &[With(fixed::terms_of_use)],
        // For staff, or marked private.
        (541 | 542 | 583, ..)       => &[],
        (561, '0', _)               => &[],
        (561, ..)                   => &[One(NOTE, Provenances)],
        (500..=589, ..)             => &[One(NOTE, Notes)],

        (600, '3', _)               => &[NameSubject(Family, AFTER_NAME)],
        (600, ..)                   => &[NameSubject(Person, AFTER_NAME)],
        (610, ..)                   => &[NameSubject(Body, AFTER_NAME)],
        (611, ..)                   => &[NameSubject(Meeting, AFTER_NAME)],
        (630, ..)                   => &[Subject("$a ($d). $f. $k. $l, $m, $n ; $o. $p, $r. $s. $t -- $v -- $x -- $y -- $z")],
        (651, ..)                   => &[Place(HEADING)],
        (653, ..)                   => &[Each("$a", Subjects)],
        (654 | 655, ..)             => &[Subject(" -- $a -- $b -- $v -- $x -- $y -- $z")],
        (647 | 648 | 650, ..)       => &[Subject(HEADING)],
        (662, ..)                   => &[Place(" -- $a -- $b -- $c -- $d -- $f -- $g -- $h")],

        // With a $t, these name a work and not an author.
        (700, '3', _)               => &[Name(Family, CoAuthor)],
        (700, ..)                   => &[Name(Person, CoAuthor)],
        (710, ..) | (720, '2', _)   => &[Name(Body, CoAuthor)],
        (711, ..)                   => &[Name(Meeting, CoAuthor)],
        (720, ..)                   => &[Name(Person, CoAuthor)],
        (730 | 740, ..)             => &[With(related::work)],
        (751 | 752, ..)             => &[With(related::place)],
        (753, ..)                   => &[One(" ; $*", Notes)],

        (760, ..)                   => &[Related(SubseriesOf)],
        (762, ..)                   => &[Related(Subseries)],
        (765, ..)                   => &[Related(TranslationOf)],
        (767, ..)                   => &[Related(TranslatedAs)],
        (770, ..)                   => &[Related(Supplement)],
        (772, ..)                   => &[Related(SupplementTo)],
        (773, ..)                   => &[With(related::host)],
        (774, ..)                   => &[One(LINKED, Contents)],
        (775, ..)                   => &[Related(OtherEdition)],
        (776, ..)                   => &[Related(OtherMedium)],
        (777, ..)                   => &[Related(IssuedWith)],
        (780, _, '1')               => &[Related(ContinuesInPart)],
        (780, _, '2')               => &[Related(Supersedes)],
        (780, _, '3')               => &[Related(SupersedesInPart)],
        (780, _, '4')               => &[Related(MergerOf)],
        (780, _, '5')               => &[Related(Absorbed)],
        (780, _, '6')               => &[Related(AbsorbedInPart)],
        (780, _, '7')               => &[Related(SeparatedFrom)],
        (780, ..)                   => &[Related(Continues)],
        (785, _, '1')               => &[Related(ContinuedInPartBy)],
        (785, _, '2')               => &[Related(SupersededBy)],
        (785, _, '3')               => &[Related(SupersededInPartBy)],
        (785, _, '4')               => &[Related(AbsorbedBy)],
        (785, _, '5')               => &[Related(AbsorbedInPartBy)],
        (785, _, '6')               => &[Related(SplitInto)],
        (785, _, '7')               => &[Related(Merged)],
        (785, _, '8')               => &[Related(ChangedBackTo)],
        (785, ..)                   => &[Related(ContinuedBy)],
        (786 | 787, ..)             => &[Related(Other)],

        (800 | 810 | 811, ..)       => &[SeriesEntry("$t. $n. $p")],
        (830, ..)                   => &[SeriesEntry("$a. $n. $p")],
        (852, ..)                   => &[With(fixed::location)],
        (856, ..)                   => &[With(links::electronic_location)],
        (880, ..)                   => &[With(title::other_script)],
        (958, ..)                   => &[With(fixed::status)],
        _                           => &[],
    }
}
