<#list entriesHtml as entry><article>${entry?no_esc}</article><#else><#if query?has_content><p class="muted">No function matches “${query}”.</p></#if></#list>
