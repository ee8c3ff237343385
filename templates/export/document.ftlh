<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="stylesheet" href="assets/katex.css">
  <link rel="stylesheet" href="assets/paper.css">
  <script defer src="assets/katex.js"></script>
  <script defer src="assets/plim.js"></script>
</head>
<body>
${bodyHtml?no_esc}
</body>
</html>
