<#-- The tabs of a course, for each role. They only point the way: each route checks the role itself. -->
<#macro course>
  <#local home = "/courses/${frame.course.id}" role = frame.role.name()>
  <nav class="tabs" aria-label="Course">
    <a href="${home}"<#if frame.path == home || frame.path?starts_with(home + "/assignments")> aria-current="true"</#if>>Assignments</a>
    <#if role == "STUDENT">
      <@tab "${home}/grades" "Grades"/>
    <#else>
      <@tab "${home}/problems" "Problems"/>
      <@tab "${home}/marking" "Marking"/>
      <@tab "${home}/gradebook" "Gradebook"/>
      <@tab "${home}/analytics" "Analytics"/>
      <@tab "${home}/people" "People"/>
    </#if>
    <#if role == "INSTRUCTOR"><@tab "${home}/settings" "Settings"/></#if>
  </nav>
</#macro>

<#macro tab href label>
  <a href="${href}"<#if (frame.path + "/")?starts_with(href + "/")> aria-current="true"</#if>>${label}</a>
</#macro>
