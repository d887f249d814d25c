// Put the cursor in a literal and press Ctrl+K Ctrl+G, then u, to read its value.
const greeting = 'Gr\u00fc\u00dfe aus K\u00f6ln \u{1F44B}';
const payload = "{\"name\":\"Zo\u00eb\",\"tags\":[\"new\",\"sale\"]}";

// Select the text inside the comment and press Ctrl+K Ctrl+G, then e, to make a literal of it.
/*
She said "it's in C:\new\table.txt"
and left.
*/
