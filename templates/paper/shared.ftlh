<#import "/ui.ftlh" as ui>

<#macro needs sentences>
  <#list sentences>
    <@ui.notice "warn">
      <p><strong>Not everything fits on paper.</strong> Students need a computer for these problems, and their own file from the
        zip's <code>data</code> folder.</p>
      <ul><#items as sentence><li>${sentence}</li></#items></ul>
    </@ui.notice>
  </#list>
</#macro>

<#-- A form that downloads a run of seeds. Nest any hidden fields. -->
<#macro seeds action label>
  <form class="toolbar" action="${action}">
    <#nested>
    <@ui.input name="from" label="First seed" value="1" type="number" class="short" required=""/>
    <@ui.input name="count" label="Variants" value="30" type="number" min="1" max="500" class="short" required=""/>
    <button>${label}</button>
  </form>
</#macro>

<#macro printing>
  <p class="hint">Unpack the zip, open <code>all-papers.html</code> and print it. <code>all-keys.html</code> has the keys.
    Each paper and key is also a file of its own.</p>
</#macro>
