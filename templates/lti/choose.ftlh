<#import "/launch-layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/lti/shared.ftlh" as lti>
<@layout.page title="Add from ${course.title}">
  <form method="post" action="/lti/choose">
    <@lti.hidden "ticket" ticket/>
    <#list assignments>
      <fieldset>
        <legend>${several?then("Assignments", "Assignment")}</legend>
        <#items as assignment>
          <label class="check">
            <input type="${several?then('checkbox', 'radio')}" name="assignment" value="${assignment.id}"<#if !several> required</#if>>
            <span>${assignment.title} <span class="hint">${ui.count(ui.points(assignment.points()), "point")},
              <#if assignment.schedule??>due ${due(assignment.schedule)}<#else>no dates yet, so students cannot open it</#if></span></span>
          </label>
        </#items>
      </fieldset>
    <#else>
      <p>This course has no assignments yet.</p>
    </#list>
    <div class="actions">
      <#if assignments?has_content><button class="primary">Add to the LMS</button></#if>
      <button name="cancel" value="yes" formnovalidate>Cancel</button>
    </div>
  </form>
</@layout.page>
