<div class="options" role="${form.several()?then('group', 'radiogroup')}" aria-labelledby="${label}" aria-describedby="${described}">
  <#if form.several()><p class="hint">Choose all that apply.</p></#if>
  <#list form.boxes() as box>
    <label>
      <input type="${form.several()?then('checkbox', 'radio')}" name="${field}" value="${box.value()}"<#if box.checked()> checked</#if><#if disabled> disabled</#if>>
      <span>${box.html()?no_esc}</span>
    </label>
  </#list>
</div>
