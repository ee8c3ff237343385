<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#assign studentItem = holding.studentItem>

<@layout.page title="A fresh variant">
  <@ui.crumbs><a href="${back}">${holding.student.name}, ${studentItem.assignment.title}</a></@ui.crumbs>
  <h1>Give ${holding.student.name} a fresh variant?</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <p>For problem ${studentItem.item.number} of ${studentItem.assignment.title}, they get new data from the current revision, and all of their attempts again.
    <#if holding.submissions gt 0>Their ${ui.count(holding.submissions, "submission")} to the old variant ${(holding.submissions == 1)?then("stays", "stay")}
      on record, but the score for this problem starts again from nothing.</#if> This cannot be undone.</p>
  <#if !holding.canSubmit><@ui.notice "warn">They cannot submit to this assignment now. To answer the fresh variant they need an extension.</@ui.notice></#if>
  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <@ui.input name="reason" label="Reason" value=reason required="" maxlength="500" hint="It is kept in the log of grade changes."/>
    <div class="actions"><button class="danger">Give a fresh variant</button><a class="button" href="${back}">Cancel</a></div>
  </form>
</@layout.page>
