// Newsletters as MJML writes them.
import { createRequire } from 'node:module';

const mjml: (source: string) => { html: string } = createRequire(import.meta.url)('mjml');

const column = (title: string): string => `<mj-column>
  <mj-text font-size="20px" font-weight="bold" color="#1a3d6d">${title}</mj-text>
  <mj-text>What there is to say about ${title}.</mj-text>
  <mj-button href="https://example.org/" background-color="#1a3d6d">More on ${title}</mj-button>
</mj-column>`;

const BODIES = {
  columns: `<mj-section background-color="#1a3d6d"><mj-column><mj-text color="#fff" font-size="28px">Spring</mj-text></mj-column></mj-section>
    <mj-section background-color="#fff">${['Tea', 'Coffee', 'Cocoa'].map(column).join('')}</mj-section>
    <mj-section><mj-group>${['Left', 'Right'].map(column).join('')}</mj-group></mj-section>`,
  hero: `<mj-hero background-color="#203040" background-url="https://example.invalid/a.jpg" background-width="600px" background-height="200px" padding="60px 0">
      <mj-text color="#fff" font-size="40px" align="center" css-class="loud">Sale</mj-text></mj-hero>
    <mj-section><mj-column><mj-navbar base-url="https://example.org" hamburger="hamburger">
      <mj-navbar-link href="/a">Home</mj-navbar-link><mj-navbar-link href="/b">Shop</mj-navbar-link></mj-navbar></mj-column></mj-section>
    <mj-wrapper border="1px solid #ccc" background-color="#fff"><mj-section><mj-column width="30%"><mj-text>Your order</mj-text></mj-column>
      <mj-column width="70%"><mj-table><tr><th>Item</th><th>Price</th></tr><tr><td>Kettle</td><td>20 €</td></tr></mj-table>
      <mj-divider /><mj-social><mj-social-element name="web" href="https://example.org/">Visit</mj-social-element></mj-social>
    </mj-column></mj-section></mj-wrapper>`,
};

const HEAD =
  '<mj-head><mj-preview>A hidden teaser</mj-preview><mj-style>.loud div { font-weight: 900 }</mj-style></mj-head>';

export const mjmlSamples = (): [name: string, html: string][] =>
  Object.entries(BODIES).map(([name, body]) => [
    `mjml-${name}`,
    mjml(`<mjml>${HEAD}<mj-body background-color="#eef">${body}</mj-body></mjml>`).html,
  ]);
