<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="New assignment">
  <@ui.crumbs><a href="/courses/${frame.course.id}">Assignments</a></@ui.crumbs>
  <h1>New assignment</h1>
  <form method="post" action="${frame.path}">
    <@layout.csrf/>
    <@ui.input name="title" label="Title" value=title error=error required="" maxlength="200"/>
    <fieldset>
      <legend>Start from the rules of</legend>
      <label class="check"><input type="radio" name="kind" value="set"<#if !exam> checked</#if>>
        <span>A problem set: feedback at once, five attempts at each part</span></label>
      <label class="check"><input type="radio" name="kind" value="exam"<#if exam> checked</#if>>
        <span>An exam: a time limit, with feedback held back</span></label>
    </fieldset>
    <p class="hint">Students see nothing of it until you give it dates.</p>
    <div class="actions"><button class="primary">Create</button></div>
  </form>
</@layout.page>
