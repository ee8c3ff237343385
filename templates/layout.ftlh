<#import "/navigation.ftlh" as navigation>

<#--
  The frame of every page. The page writes its own <h1>.
    width    "text" (one readable column), "wide" (tables, editors) or "narrow" (one small form)
    styles   further files under /static, such as ["gradebook.css"]; scripts likewise
    ownNotice  whether the page shows frame.notice itself
-->
<#macro page title width="text" styles=[] scripts=[] ownNotice=false>
<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="htmx-config" content='{"includeIndicatorStyles": false, "allowEval": false, "historyEnabled": false}'>
  <title>${title}<#if frame.course??> · ${frame.course.title}</#if> · plim</title>
  <link rel="icon" href="${staticFile('icon.svg')}" type="image/svg+xml">
  <link rel="stylesheet" href="/webjars/katex/dist/katex.min.css">
  <link rel="stylesheet" href="${staticFile('plim.css')}">
  <#list styles as style><link rel="stylesheet" href="${staticFile(style)}"></#list>
  <script defer src="/webjars/katex/dist/katex.min.js"></script>
  <script defer src="/webjars/htmx.org/dist/htmx.min.js"></script>
  <script defer src="${staticFile('plim.js')}"></script>
  <#list scripts as script><script defer src="${staticFile(script)}"></script></#list>
</head>
<body>
<a class="skip" href="#content">Skip to the content</a>
<header class="masthead">
  <div class="masthead-top">
    <a class="wordmark" href="/">plim</a>
    <#if frame.course??>
      <span class="masthead-course">${frame.course.title}<#if frame.course.term?has_content>, ${frame.course.term}</#if></span>
    </#if>
    <#if frame.person??>
      <div class="account">
        <a href="/account">${frame.person.name}</a>
        <form method="post" action="/sign-out"><@csrf/><button class="link">Sign out</button></form>
      </div>
    </#if>
  </div>
  <#if frame.course?? && frame.role??><@navigation.course/></#if>
</header>
<main id="content" class="${width}">
  <#if frame.viewed??>
    <form class="notice warn" method="post" action="/courses/${frame.course.id}/stop-viewing">
      <@csrf/>You are viewing the course as <strong>${frame.viewed.name}</strong>. Nothing that you do changes their record.
      <button class="link">Stop viewing</button>
    </form>
  </#if>
  <#if frame.course?? && frame.course.archived><p class="notice quiet">This course is archived. It can be read, but takes no work, and its grades cannot change.</p></#if>
  <#if frame.notice?? && !ownNotice><p class="notice good" role="status">${frame.notice}</p></#if>
  <#nested>
</main>
</body>
</html>
</#macro>

<#-- The hidden fields of every form that posts. web/FormGuard explains the last two. -->
<#macro csrf>
  <input type="hidden" name="csrf" value="${frame.csrf}"><#t>
  <input type="hidden" name="form-id" value="${frame.formId}"><#t>
  <#if frame.courseVersion??><input type="hidden" name="course-version" value="${frame.courseVersion}"></#if><#t>
</#macro>
