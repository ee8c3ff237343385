<input type="text" class="answer-interval" name="${field}" value="${form.typed()}" aria-labelledby="${label}"
       aria-describedby="${field}-form ${described}" autocomplete="off" autocapitalize="off" spellcheck="false"<#if disabled> disabled</#if>>
<p class="hint" id="${field}-form">Type a set as <code>[0.12, 0.57]</code>, <code>(-inf, -3.2] U [1.1, inf)</code> or <code>empty</code>.</p>
