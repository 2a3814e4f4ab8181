// The markup that spreadsheets put around copied cells. Each argument is the cells of one row.

const rowsOf = (rows) =>
  rows.map((cells) => `\t<tr>\n\t\t${cells.join('\n\t\t')}\n\t</tr>\n`).join('');

/** Shortened from what Calc 7.4 wrote. */
export const fromCalc = (...rows) => `<!DOCTYPE html>

<html>
<head>
\t<title></title>
\t<meta name="generator" content="LibreOffice 7.4.7.2 (Linux)"/>
\t<style type="text/css">
\t\ta.comment-indicator { background:red; display:inline-block }
\t</style>
</head>

<body>
<table cellspacing="0" border="0">
\t<colgroup span="4" width="89"></colgroup>
${rowsOf(rows)}</table>
</body>

</html>
`;

/** Written in the manner of Excel's HTML, and not captured from Excel. */
export const fromExcel = (...rows) => `<html xmlns:x="urn:schemas-microsoft-com:office:excel">
<head><meta name=ProgId content=Excel.Sheet>
<style><!--
td\n\t{mso-number-format:General;}
.xl65\n\t{mso-number-format:"Short Date";}
.xl66\n\t{color:red;\n\tmso-number-format:"\\@";}
.xl67\n\t{mso-number-format:"m\\/d\\/yy\\\\ h\\:mm\\;\\@";}
--></style></head>
<body><table border=0>
<!--StartFragment--> <col width=64>
${rowsOf(rows)}
<![if supportMisalignedColumns]><tr height=0 style='display:none'><td width=64></td></tr><![endif]>
<!--EndFragment--></table></body></html>\0`;

/** Written in the manner of Google Sheets' HTML, and not captured from it. */
export const fromGoogleSheets = (...rows) =>
  `<meta charset="utf-8"><google-sheets-html-origin><style><!--td {border: 0}--></style>
  <table><colgroup><col width="100"/></colgroup><tbody>${rowsOf(rows)}</tbody></table>`;
