<#-- Pieces of the studio's pages. -->
<#import "/layout.ftlh" as layout>
<#import "/ui.ftlh" as ui>
<#import "/student/part.ftlh" as pieces>

<#function problems><#return "/courses/${frame.course.id}/problems"></#function>

<#macro page title width="text" scripts=[]>
  <@layout.page title=title width=width styles=pieces.styles + ["studio.css"] scripts=pieces.scripts + scripts><#nested></@layout.page>
</#macro>

<#macro crumbs path="" address="">
  <@ui.crumbs><a href="${problems()}">Problems</a><#if address?has_content><a href="${address}">${path}</a><#elseif path?has_content><span>${path}</span></#if></@ui.crumbs>
</#macro>

<#-- A message, with what it has in backticks as code. -->
<#macro message text><#list text?split("`") as piece><#if piece?is_even_item && piece?has_next><code>${piece}</code><#else>${piece}</#if></#list></#macro>

<#-- The buttons that step through seeds. They belong to the form around them. -->
<#macro seeds seed>
  <div class="seeds">
    <label for="seed">Seed</label>
    <button class="small" name="do" value="previous" aria-label="Previous seed">‹</button>
    <input id="seed" name="seed" value="${seed}" inputmode="numeric" pattern="-?[0-9]{1,18}" title="A whole number" autocomplete="off">
    <button class="small" name="do" value="next" aria-label="Next seed">›</button>
  </div>
</#macro>

<#macro batch address>
  <form class="toolbar" action="${address}/variants">
    <@ui.input name="from" label="First seed" value="1" type="number" class="short" required=""/>
    <@ui.input name="count" label="Variants" value="30" type="number" min="1" max="500" class="short" required=""/>
    <button>Download zip</button>
  </form>
  <p class="hint">Each variant has a folder with its data, prompts and solution. <code>keys.csv</code> has all the keys.
    You can also <a href="${address}/print">print papers</a>, or <a href="${address}/questions">export questions for Moodle or Canvas</a>.</p>
</#macro>

<#macro difference of label="Differences">
  <#list of.files as sentence><p class="small">${sentence}</p></#list>
  <#list of.rows>
    <table class="difference" aria-label="${label}">
      <tbody>
        <#items as row>
          <#local change = row.change.name()?lower_case>
          <tr class="${change}">
            <#if change == "gap"><td colspan="3">⋯</td>
            <#else>
              <td class="num">${row.line}</td>
              <td><#if change != "same"><span role="img" aria-label="${change}">${(change == "added")?then("+", "−")}</span></#if></td>
              <td>${row.text}</td>
            </#if>
          </tr>
        </#items>
      </tbody>
    </table>
  <#else>
    <#if !of.files?has_content><p class="muted">There is no difference.</p></#if>
  </#list>
</#macro>

<#macro signature signed><#if signed.author?has_content>by ${signed.author} on </#if>${frame.when(signed.revision.createdAt)}</#macro>

<#-- What someone else has published under a draft. Nest the button that merges. -->
<#macro overtaken rival>
  <@ui.notice "warn">
    <p><strong>Revision ${rival.signed.revision.number}</strong> was published <@signature rival.signed/>, after you started this draft.
      Bring its changes in before you publish, so that they are not lost.</p>
    <details><summary>What it changed</summary><@difference rival.since "What the revision changed"/></details>
    <#nested>
  </@ui.notice>
</#macro>
