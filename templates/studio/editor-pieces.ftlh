<#-- The pieces of the editor that change as the author types. Each has an id, by which static/studio.js replaces it. -->
<#import "/ui.ftlh" as ui>
<#import "shared.ftlh" as studio>
<#import "preview.ftlh" as shows>

<#macro state>
  <div id="state">
    <input type="hidden" name="version" value="${version}" data-address="${preview.address}">
    <input type="hidden" name="path" value="${draft.path}">
    <input type="hidden" name="base" value="${draft.baseId!}">
    <#if reopened><@ui.notice "warn">This page's draft was published or discarded in another tab.<#if !error?has_content> Your text is saved as a new draft.</#if></@ui.notice></#if>
    <#if clash??>
      <@ui.notice "bad">
        <p>${error} The text below is not saved. It differs from the saved one like this:</p>
        <@studio.difference clash/>
        <input type="hidden" name="newer" value="${draft.version}">
        <button class="small danger" name="do" value="overwrite">Save this text over it</button>
        <a class="button small" href="${preview.address}" data-leave>Drop this text and load the saved one</a>
      </@ui.notice>
    <#elseif error?has_content>
      <@ui.notice "bad">${error} What you typed is still below.</@ui.notice>
    </#if>
    <#if rival??><@studio.overtaken rival><button class="small" name="do" value="merge">Merge it into my draft</button></@studio.overtaken></#if>
    <#if others?has_content>
      <@ui.notice>${others?join(" and ")} ${(others?size == 1)?then("has", "have")} a draft of this problem too. Whoever publishes second is asked to merge.</@ui.notice>
    </#if>
  </div>
</#macro>

<#macro faults><div id="faults"><@shows.faults preview/></div></#macro>

<#macro variant><div id="variant"><#if preview.shown??><@shows.variant preview true/></#if></div></#macro>

<#macro data>
  <div id="files">
    <#list files as file>
      <p class="small"><code>${file.name}</code> ${(file.bytes / 1000)?ceiling} kB
        <#if !file.used><@ui.badge "warn">Not used, so it will not be published</@ui.badge></#if>
        <button class="link" name="do" value="remove:${file.name}" aria-label="Remove ${file.name}" data-confirm="Remove ${file.name} from your draft?">Remove</button></p>
      <#if file.summary??>
        <p class="small">
          <#list file.summary.columns>${ui.count(file.summary.rows, "row")} of
            <#items as column><code>${column.name}</code><#if column.text || column.missing gt 0> (${column.text?then("text", "numbers")}<#if column.missing gt 0>, ${column.missing} missing</#if>)</#if><#sep>, </#items>.
          </#list>
          ${file.summary.remarks?join(" ")}
        </p>
      </#if>
    </#list>
  </div>
</#macro>
