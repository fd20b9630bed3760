@param String what
@param String text
<div class="copy"><pre tabindex="0">${text}</pre><button type="button" aria-label="Copy ${what}" aria-live="polite" hidden>Copy</button></div>
