//! UNIMARC to the record, one rule a line. The first line that fits a field is the one that reads it.

use super::relation::Relation::*;
use super::rule::{List::*, Pattern, Rule, Rule::*, Stage::*};
use super::{coded, links, related, subjects, title};
use crate::record::{AuthorKind::*, AuthorRole::*};

const NOTE: Pattern = "$a. $*";
pub const VARIANT: Pattern = " ; $a : $e. $h. $i ($b), $j, $v ($n)";
const UNIFORM: Pattern = "$a : $e. $h. $i. $j. $k. $l. $m. $n. $q, $r, $s, $u. $w. $v";
const HEADING: Pattern = " -- $a -- $j -- $x -- $y -- $z";
const AFTER_NAME: Pattern = ". $t -- $j -- $x -- $y -- $z";
/// The other work that a 4XX names.
pub const LINKED: Pattern =
    ", $a. $t : $o = $l / $f ; $g. $h. $i. $e. $c : $n, $d. $p ($s), ISSN $x, ISBN $y ; $v";

#[rustfmt::skip]
pub fn rules(tag: u16, [first, second]: [char; 2]) -> &'static [Rule] {
    match (tag, first, second) {
        (1 | 5, ..)                 => &[Elsewhere],
        (3, ..)                     => &[With(links::catalogue)],
        (10, ..)                    => &[Each("$a", Isbns)],
        (11, ..)                    => &[Each("$a", Issns)],
        (13, ..)                    => &[Each("$a", Ismns)],
        (100, ..)                   => &[First(coded::general_data)],
        (101, ..)                   => &[With(coded::languages)],
        (102, ..)                   => &[With(coded::countries)],

        (200, ..)                   => &[First(title::unimarc)],
        (205, ..)                   => &[One("$a, $b = $d / $f ; $g", Editions)],
        (206, ..)                   => &[With(coded::scale)],
        (207, ..)                   => &[Each("$a", Numberings)],
        (208, ..)                   => &[One("$a = $d", Notes)],
        (210, ..)                   => &[Imprint(Publication, ['a', 'c', 'd']), Imprint(Manufacture, ['e', 'g', 'h']), One("$r. $s", Notes)],
        (214, _, '2' | '3')         => &[Imprint(Manufacture, ['a', 'c', 'd'])],
        (214, _, '4')               => &[Imprint(Copyright, ['a', 'c', 'd'])],
        (214, ..)                   => &[Imprint(Publication, ['a', 'c', 'd']), One("$r. $s", Notes)],
        (215, ..)                   => &[Each("$a", Extents), Each("$c", PhysicalDetails), Each("$d", Dimensions), Each("$e", PhysicalDetails)],
        (225, ..)                   => &[Series("$a. $h. $i")],
        (230, ..)                   => &[Each("$a", Notes)],

        (317, ..)                   => &[Each(NOTE, Provenances)],
        (321, ..)                   => &[Each("$a, $b, $c, ISSN $x", Notes)],
        (326, ..)                   => &[Each("$a ($b)", Notes)],
        (327, ..)                   => &[One(" ; $a, $p / $z ; $*", Contents)],
        (328, ..)                   => &[One("$a $b : $c : $e : $d. $t. $z", Notes)],
        (330, ..)                   => &[Each("$a", Summaries)],
        (334, ..)                   => &[One("$a. $b, $c", Notes)],
        (300..=316 | 320..=325, ..) => &[Each(NOTE, Notes)],
        (333..=337, ..)             => &[Each(NOTE, Notes)],
        // Sudoc's table of contents.
        (359, '2', _)               => &[One(" ; $p ; $v, $*", Contents)],
        (371, ..)                   => &[One(NOTE, RightsNotes)],

        (410, ..)                   => &[SeriesEntry("$t. $h. $i")],
        (411, ..)                   => &[Related(Subseries)],
        (412, ..)                   => &[Related(ExcerptOf)],
        (413, ..)                   => &[Related(Excerpt)],
        (421, ..)                   => &[Related(Supplement)],
        (422, ..)                   => &[Related(SupplementTo)],
        (423, ..)                   => &[Related(IssuedWith)],
        (424, ..)                   => &[Related(UpdatedBy)],
        (425, ..)                   => &[Related(Updates)],
        (430, ..)                   => &[Related(Continues)],
        (431, ..)                   => &[Related(ContinuesInPart)],
        (432, ..)                   => &[Related(Supersedes)],
        (433, ..)                   => &[Related(SupersedesInPart)],
        (434, ..)                   => &[Related(Absorbed)],
        (435, ..)                   => &[Related(AbsorbedInPart)],
        (436, ..)                   => &[Related(MergerOf)],
        (437, ..)                   => &[Related(SeparatedFrom)],
        (440, ..)                   => &[Related(ContinuedBy)],
        (441, ..)                   => &[Related(ContinuedInPartBy)],
        (442, ..)                   => &[Related(SupersededBy)],
        (443, ..)                   => &[Related(SupersededInPartBy)],
        (444, ..)                   => &[Related(AbsorbedBy)],
        (445, ..)                   => &[Related(AbsorbedInPartBy)],
        (446, ..)                   => &[Related(SplitInto)],
        (447, ..)                   => &[Related(Merged)],
        (448, ..)                   => &[Related(ChangedBackTo)],
        (451, ..)                   => &[Related(OtherEdition)],
        (452, ..)                   => &[Related(OtherMedium)],
        (453, ..)                   => &[Related(TranslatedAs)],
        (454, ..)                   => &[Related(TranslationOf)],
        (455, ..)                   => &[Related(ReproductionOf)],
        (456, ..)                   => &[Related(ReproducedAs)],
        (461..=463, ..)             => &[With(related::level)],
        (464, ..)                   => &[With(related::piece)],
        (470, ..)                   => &[Related(ReviewOf)],
        (481 | 482, ..)             => &[Related(BoundWith)],
        (400..=499, ..)             => &[Related(Other)],

        (500 | 501, ..)             => &[OtherLanguage(UNIFORM, 'z')],
        (503, ..)                   => &[One("$a. $b. $e, $f. $h. $i. $k. $l. $m. $n. $j, $d", VariantTitles)],
        (510 | 541, ..)             => &[OtherLanguage(VARIANT, 'z')],
        (511..=518 | 520, ..)       => &[With(title::variant)],
        (530..=532 | 540 | 545, ..) => &[With(title::variant)],

        (600, ..)                   => &[NameSubject(Person, AFTER_NAME)],
        (601, '1', _)               => &[NameSubject(Meeting, AFTER_NAME)],
        (601, ..)                   => &[NameSubject(Body, AFTER_NAME)],
        (602, ..)                   => &[NameSubject(Family, AFTER_NAME)],
        (604, ..)                   => &[Subject(". $a, $b, $f. $t -- $j -- $x -- $y -- $z")],
        (605, ..)                   => &[Subject("$a. $h. $i. $k. $l. $m ($n). $q, $r, $s, $u. $w -- $j -- $x -- $y -- $z")],
        (606 | 608, ..)             => &[Subject(HEADING)],
        (607, ..)                   => &[Place(HEADING)],
        (610, ..)                   => &[Each(HEADING, Subjects)],
        (615 | 616, ..)             => &[Subject(HEADING)],
        (617, ..)                   => &[Place(" -- $a -- $b -- $c -- $d -- $k -- $e")],
        (620, ..)                   => &[With(related::place)],
        (675, ..)                   => &[Each("$a", Udc)],
        (676, ..)                   => &[Last(subjects::dewey)],
        (680 | 686, ..)             => &[Last(subjects::class_number)],

        (700, ..)                   => &[Name(Person, Main)],
        (701, ..)                   => &[Name(Person, CoAuthor)],
        (702 | 703 | 730, ..)       => &[Name(Person, Secondary)],
        (710, '1', _)               => &[Name(Meeting, Main)],
        (711, '1', _)               => &[Name(Meeting, CoAuthor)],
        (712, '1', _)               => &[Name(Meeting, Secondary)],
        (710, ..)                   => &[Name(Body, Main)],
        (711, ..)                   => &[Name(Body, CoAuthor)],
        (712 | 713 | 716, ..)       => &[Name(Body, Secondary)],
        (720, ..)                   => &[Name(Family, Main)],
        (721, ..)                   => &[Name(Family, CoAuthor)],
        (722 | 723, ..)             => &[Name(Family, Secondary)],

        (801, ..)                   => &[With(coded::originating_source)],
        (856, ..)                   => &[With(links::electronic_location)],
        (958, ..)                   => &[With(coded::status)],
        (966, ..)                   => &[With(coded::call_numbers)],
        _                           => &[],
    }
}
