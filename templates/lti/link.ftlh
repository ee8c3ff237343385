<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<@layout.page title="Link ${title} to plim" scripts=["time-zone.js"]>
  <p>Its students and staff will join the course that you choose here, and their scores will go to the LMS.</p>
  <#if original??>
    <@ui.notice>This course is a copy of one that is linked to ${original.title}<#if original.term?has_content>, ${original.term}</#if>. To use the same assignments, copy that course to a new term under its Settings in plim. Then open this page again and choose the copy. The copied links will work.</@ui.notice>
  </#if>
  <#if courses?has_content>
    <h2>One of your courses</h2>
    <form method="post" action="/lti/link">
      <@lti.hidden "ticket" ticket/>
      <@ui.select name="course" label="Course" required="">
        <option value="">Choose…</option>
        <#list courses as course><@ui.option course.id course.title + course.term?has_content?then(", " + course.term, "")/></#list>
      </@ui.select>
      <div class="actions"><button class="primary">Link this course</button></div>
    </form>
  <#elseif !known>
    <h2>If you have an account in plim</h2>
    <p>Sign in to it once, to link one of its courses or to keep a new one with them.</p>
    <@lti.connect ticket/>
  </#if>
  <h2>A new course</h2>
  <form method="post" action="/lti/link">
    <@lti.hidden "ticket" ticket/>
    <@ui.input name="title" label="Title" value=title required="" maxlength="200"/>
    <@ui.input name="term" label="Term" maxlength="200"/>
    <@ui.select name="zone" label="Time zone"><#list zones as id><@ui.option id id?replace("_", " ") "UTC"/></#list></@ui.select>
    <@ui.checkbox "shipped" "Start with the problem sets that come with plim" true/>
    <div class="actions"><button class="${courses?has_content?then('', 'primary')}">Make and link the course</button></div>
  </form>
</@layout.page>
