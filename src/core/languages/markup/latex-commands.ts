// What LaTeX's commands and environments mean to the prose around them.
import { wordSet } from '../../text/word-set';

/** Their last argument is a title, or other prose of its own. */
export const isHeading = wordSet(`
  part chapter section subsection subsubsection paragraph subparagraph title subtitle caption subcaption
  frametitle framesubtitle author addchap addsec marginpar`);

export const isFootnote = wordSet('footnote footnotetext endnote thanks');

/** Their last argument goes on with the sentence. */
export const isStyle = wordSet(`
  emph textbf textit textsl textsc textsf textrm textup textmd textnormal underline uline mbox enquote
  alert href hyperref textcolor colorbox`);

/** An argument that is no prose comes first. */
export const takesSetting = wordSet('href textcolor colorbox');

/** They print no word, and take no argument. */
export const isDeclaration = wordSet(`
  bf it em sl sc rm sf bfseries itshape scshape sffamily normalfont tiny scriptsize footnotesize small
  normalsize large Large LARGE huge Huge noindent indent centering raggedright protect newline linebreak
  quad qquad hfill footnotemark`);

/** Neither they nor their arguments print a word. */
export const isInvisible = wordSet('label index glossary hspace color nocite todo');

export const isBreak = wordSet(`
  item bibitem par maketitle tableofcontents newpage clearpage hline toprule midrule bottomrule and`);

/** TeX's own commands, whose arguments have no braces. */
export const takesLine = wordSet(`
  def gdef edef xdef let input include hskip vskip kern hrule vrule catcode advance setbox font newcount
  newdimen newif ifx ifnum ifdim expandafter csname hbox vbox parindent parskip`);

export const isMath = wordSet(`
  math displaymath equation eqnarray align alignat flalign gather multline IEEEeqnarray dmath`);

export const isVerbatim = wordSet(`
  verbatim Verbatim lstlisting minted alltt comment filecontents tikzpicture tikzcd picture pspicture
  algorithmic macrocode`);

/** A title may follow in braces. */
export const takesTitle = wordSet('frame block alertblock exampleblock');
