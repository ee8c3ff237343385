<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<@layout.page title="New course" width="narrow" scripts=["tick-all.js"] + error?has_content?then([], ["time-zone.js"])>
  <h1>New course</h1>
  <#if error?has_content><@ui.notice "bad">${error}</@ui.notice></#if>
  <form method="post" action="/new-course">
    <@layout.csrf/>
    <@ui.input name="title" label="Title" value=title required="" maxlength="200"/>
    <@ui.input name="term" label="Term" value=term maxlength="200" hint="Such as Fall 2027."/>
    <@ui.select name="zone" label="Time zone" hint="Every date of the course is typed and shown in this zone.">
      <#list zones as id><@ui.option id id?replace("_", " ") zone/></#list>
    </@ui.select>
    <input type="hidden" name="choosing" value="yes">
    <#list sets>
      <fieldset>
        <legend>Sets to start with</legend>
        <p class="hint">You can add any of them later. Students see a set once you give it dates.</p>
        <p><button type="button" class="small" data-ticks="set" hidden>Tick all or none</button></p>
        <#items as set><@ui.checkbox name="set" value=set.name label="${set.title} (${ui.count(set.problemCount(), 'problem')})" checked=chosen?seq_contains(set.name)/></#items>
      </fieldset>
    </#list>
    <p><button class="primary">Create course</button></p>
  </form>
</@layout.page>
