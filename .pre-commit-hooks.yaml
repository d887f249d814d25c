# Neither hook is limited to `text`, which would leave out UTF-16. The command skips binary files itself.
- id: stringsmith
  name: stringsmith check
  description: Report mojibake, invisible characters and other damaged text.
  entry: stringsmith check
  language: node
  require_serial: true
- id: stringsmith-fix
  name: stringsmith fix
  description: Apply the safe fixes to damaged text, and report the rest.
  entry: stringsmith fix
  language: node
  require_serial: true
