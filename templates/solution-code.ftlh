<#-- A solution's Listings, in tabs. The tabs are radio buttons, so they need no script. They belong to no form. -->
<#macro tabs listings>
  <#list listings>
    <fieldset class="code-tabs">
      <legend>How to compute it</legend>
      <#items as listing>
        <#local id = "code-${listing.program.id()}" title = listing.program.title()>
        <input type="radio" class="visually-hidden" name="code-tab" id="${id}-tab" form="no-form"<#if listing?is_first> checked</#if>>
        <label for="${id}-tab">${title}</label>
        <div>
          <pre tabindex="0"><code id="${id}">${listing.text}</code></pre>
          <p class="hint">
            <span><#if listing.program.name() == "STATA">This Stata code has not been run. Check what it gives against the solution above.<#else>Run it in the folder that holds your data.</#if></span>
            <button type="button" class="small" data-copy="${id}" aria-label="Copy the ${title} code" hidden>Copy</button>
          </p>
        </div>
      </#items>
    </fieldset>
  </#list>
</#macro>
