<#-- The frame of a page that a learning management system may show inside its own. It has no session, and so no links. -->
<#macro page title scripts=[]>
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · plim</title>
  <link rel="icon" href="/static/icon.svg" type="image/svg+xml">
  <link rel="stylesheet" href="/static/plim.css">
  <#list scripts as script><script defer src="/static/${script}"></script></#list>
</head>
<body>
<main id="content" class="text">
  <h1>${title}</h1>
  <#nested>
</main>
</body>
</html>
</#macro>
